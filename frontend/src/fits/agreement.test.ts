import { expect, test } from 'vitest';
import { agreement } from './agreement';
import type { PlottedFit } from './shown';

function fit(method: PlottedFit['method'], median: number, halfWidth: number, determined = true): PlottedFit {
  const interval = { median, q025: median - halfWidth, q975: median + halfWidth };
  const quantity = { kind: 'resistance', part: 'series', symbol: 'R', subscript: 's', meaning: '' } as const;
  const Rs = { quantity, ...interval, mean: median, sd: halfWidth / 2, unit: 'Ω', determined, fixed: false };
  return { method, label: method, colour: () => '', dash: 'solid', parameters: { Rs } };
}

const mcmc = fit('mcmc', 10, 1);

test.each([
  [
    fit('vb', 10.1, 0.9),
    'VB agrees with MCMC: it finds the same values, and its intervals are 0.90 to 0.90 times as wide.',
  ],
  [fit('vb', 10.5, 1), 'VB differs from MCMC on Rs'],
  [fit('vb-mean-field', 10, 0.2), 'Mean-field VB finds the same values as MCMC, but its intervals are 0.20'],
])('an approximation is judged by its medians and its widths: %#', (approximation, sentence) => {
  expect(agreement(approximation, mcmc)).toContain(sentence);
});

test('values that the data do not determine are no ground for agreement', () => {
  expect(agreement(fit('vb', 10, 1), fit('mcmc', 10, 1, false))).toBeUndefined();
});
