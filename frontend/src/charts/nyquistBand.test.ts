import { expect, test } from 'vitest';
import { sweptPieces } from './nyquistBand';

const around = (median: number[], reach: number) => ({
  median,
  q025: median.map((value) => value - reach),
  q975: median.map((value) => value + reach),
});

function signedArea(piece: [number, number][]): number {
  return piece.reduce((sum, [x, y], at) => {
    const [nextX, nextY] = piece[(at + 1) % piece.length] ?? [x, y];
    return sum + (x * nextY - nextX * y) / 2;
  }, 0);
}

test('a round uncertainty sweeps a strip of its own diameter, with −Im Z upward', () => {
  const [piece = []] = sweptPieces({ realOhm: around([0, 10], 1), imagOhm: around([-5, -5], 1), correlation: [0, 0] });
  expect(Math.max(...piece.map(([, y]) => y))).toBeCloseTo(6);
  expect(signedArea(piece)).toBeCloseTo(20 + Math.PI, 0);
});

test('uncertainty along the curve does not widen the band', () => {
  const along = { realOhm: around([0, 10], 1), imagOhm: around([0, -10], 1) };
  expect(signedArea(sweptPieces({ ...along, correlation: [-1, -1] })[0] ?? [])).toBeCloseTo(0);
  expect(signedArea(sweptPieces({ ...along, correlation: [1, 1] })[0] ?? [])).toBeCloseTo(40);
});

test('pieces keep one winding where the curve turns back, so that they never cancel', () => {
  const pieces = sweptPieces({
    realOhm: around([0, 1, 0], 2),
    imagOhm: around([0, -1, -1], 2),
    correlation: [0.5, -0.5, 0],
  });
  expect(pieces.map((piece) => Math.sign(signedArea(piece)))).toEqual([1, 1]);
});
