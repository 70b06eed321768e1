import { expect, test } from 'vitest';
import { arcFrame } from './frame';
import { markPoints } from './points';

/** A semicircle from 1 to 3 Ω in 21 points, and then the given ones. */
function spectrum(extra: [real: number, imaginary: number][], discounted: number[] = []) {
  const arc = Array.from({ length: 21 }, (_, at) => [
    2 + Math.cos((at * Math.PI) / 20),
    -Math.sin((at * Math.PI) / 20),
  ]);
  const points = [...arc, ...extra];
  const columns = {
    frequencyHz: points.map((_, at) => 2 ** at),
    zRealOhm: points.map(([real = 0]) => real),
    zImagOhm: points.map(([, imaginary = 0]) => imaginary),
  };
  return markPoints(columns, () => false, discounted);
}

test('an ordinary spectrum is shown whole, with its short tail and a wild point close by', () => {
  expect(
    arcFrame(
      spectrum(
        [
          [1, 0.2],
          [2, -1.1],
        ],
        [22],
      ),
    ),
  ).toBeUndefined();
});

test('a distant wild point is left outside, and counted', () => {
  const frame = arcFrame(spectrum([[40, -3]], [21]));
  expect(frame?.hidden).toBe(1);
  expect(frame?.x[1]).toBeLessThan(3.2);
});

test('a long inductive tail is cut', () => {
  expect(
    arcFrame(
      spectrum([
        [1, 0.3],
        [1, 3],
        [1, 9],
      ]),
    )?.hidden,
  ).toBe(2);
});

test('a distant point that the fit believes is never hidden', () => {
  expect(arcFrame(spectrum([[40, -3]]))).toBeUndefined();
});
