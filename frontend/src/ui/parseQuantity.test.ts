import { expect, test } from 'vitest';
import { parseQuantity } from './parseQuantity';

test.each([
  ['0.002', 'Ω', 0.002],
  ['2e-3', 'Ω', 0.002],
  [' 2,5 mΩ ', 'Ω', 0.0025],
  ['2 mohm', 'Ω', 0.002],
  ['2M', 'Ω', 2e6],
  ['50n', 'H', 5e-8],
  ['10 kHz', 'Hz', 10_000],
  ['3 ms', 's', 0.003],
  ['−6.2', '', -6.2],
])('"%s" in %s is %s', (text, unit, value) => {
  expect(parseQuantity(text, unit)).toBe(value);
});

test.each(['', 'k', '1.2.3', '1,000.5', '10 kΩ', '1e999', '0x10'])('"%s" is no frequency', (text) => {
  expect(parseQuantity(text, 'Hz')).toBeNaN();
});
