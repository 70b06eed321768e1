import type { Schema } from '../api/client';
import { formatEstimate, formatNumber, type Interval } from '../ui/format';
import type { Coordinate } from './queries';

const AND = new Intl.ListFormat('en-GB');

export function listed(items: string[]): string {
  return AND.format(items);
}

export function capitalised(words: string): string {
  // "pO2" and "H2O" are spelled as their owner wrote them.
  return /^[a-z]{2}/.test(words) ? words.charAt(0).toUpperCase() + words.slice(1) : words;
}

/** "750 °C", or "21 % oxygen" where the unit alone does not tell. */
export function settingText({ condition }: Coordinate, value: number): string {
  const amount = `${formatNumber(value, 4)} ${condition.unit}`.trim();
  return ['temperatureC', 'currentA'].includes(condition.name) ? amount : `${amount} ${condition.inWords}`;
}

export function referenceText(compensated: Schema<'CompensatedCondition'>[]): string {
  return listed(compensated.map(({ coordinate, reference }) => settingText(coordinate, reference)));
}

export function slopeName({ form }: Coordinate): string {
  return { arrhenius: 'activation energy', power: 'exponent', linear: 'slope' }[form];
}

export function slopeText({ form, condition }: Coordinate, slope: Interval): { value: string; range: string } {
  const factor = form === 'linear' ? 100 : 1;
  const unit = { arrhenius: ' eV', power: '', linear: ` % per ${condition.unit || 'unit'}` }[form];
  const { value, range } = formatEstimate(
    { median: factor * slope.median, q025: factor * slope.q025, q975: factor * slope.q975 },
    '',
  );
  return { value: value + unit, range };
}
