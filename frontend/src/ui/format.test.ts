import { expect, test } from 'vitest';
import { formatEstimate, formatNumber, formatProbability, formatQuantity, siScale, unbroken } from './format';

const plain = (text: string) => text.replaceAll('\u00a0', ' ');

test.each([
  [0.00213, 'Ω', '2.13 mΩ'],
  [0.99996, 'Ω', '1 Ω'],
  [5e-8, 'H', '50 nH'],
  [12_000, 'Hz', '12 kHz'],
  [2500, 's', '2500 s'],
  [-0.004, 'Ω·cm²', '−4 mΩ·cm²'],
  [0.85, '', '0.85'],
  [0.02, '%', '0.02 %'],
  [0, 'Ω', '0 Ω'],
  [null, 'Ω', '–'],
])('%s %s is written %s', (value, unit, expected) => {
  expect(plain(formatQuantity(value, unit))).toBe(expected);
});

test.each([
  [0.0103217, 0.0102981, 0.0103455, 'Ω', '10.322 mΩ', '10.298 to 10.346 mΩ'],
  [0.0103217, 0.0096, 0.0111, 'Ω', '10.3 mΩ', '9.6 to 11.1 mΩ'],
  [312.4, 250.1, 391.7, 'Ω', '310 Ω', '250 to 390 Ω'],
  [0.8, 0.7891, 0.8112, '', '0.800', '0.789 to 0.811'],
  [3.14e-5, 1.23e-7, 0.0456, 's', '31 µs', '120 ns to 46 ms'],
  [-0.01, -2.1, 2.3, '%', '0.0 %', '−2.1 to 2.3 %'],
  [1.9, 0.57, 3.1, '%', '1.9 %', '0.6 to 3.1 %'],
  [0.85, 0.85, 0.85, '', '0.85', '–'],
])('%s in %s to %s %s keeps the digits its interval supports', (median, q025, q975, unit, value, range) => {
  const written = formatEstimate({ median, q025, q975 }, unit);
  expect([plain(written.value), plain(written.range)]).toEqual([value, range]);
});

test('a unit raised to a power takes no prefix, which would be raised with it', () => {
  expect(siScale(0.001, 's^α')).toEqual({ factor: 1, unit: 's^α' });
  expect(siScale([0.001, Number.NaN], 'S·s^α')).toEqual({ factor: 1000, unit: 'mS·s^α' });
});

test('numbers keep the zeros before the point and switch to exponents at the extremes', () => {
  expect([100, 1e-9, 1.5e12].map((value) => formatNumber(value))).toEqual(['100', '1e−9', '1.5e12']);
});

test('a probability is never shown as certain', () => {
  expect([0, 0.5, 1].map((value) => plain(formatProbability(value)))).toEqual(['< 1 %', '50 %', '> 99 %']);
});

test('numbers stay with their units, and other words may still break', () => {
  expect(unbroken('3 arcs, 5 % at 32.6 kHz, 2 sweeps').replaceAll('\u00a0', '_')).toBe(
    '3 arcs, 5_% at 32.6_kHz, 2 sweeps',
  );
});
