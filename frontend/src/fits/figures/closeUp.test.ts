import { expect, test } from 'vitest';
import { closeUpOf, coreRange } from './closeUp';
import { markPoints } from './points';

const frequencyHz = [1, 10, 100, 1e3, 1e4];
const zRealOhm = [5, 4, 3, 2, 1];
const spectrum = markPoints({ frequencyHz, zRealOhm, zImagOhm: [0, -1, -1, -1, 0] }, () => false, [1]);

function bandsReaching(reach: number[]) {
  const band = { median: zRealOhm, q025: zRealOhm, q975: zRealOhm.map((real, at) => real + (reach[at] ?? 0)) };
  return { frequencyHz, realOhm: band, imagOhm: band, modulusOhm: band, phaseDeg: band, correlation: [] };
}

test('an end of the sweep that noise swamps is not part of the core, nor is a wild point', () => {
  expect(closeUpOf(spectrum, bandsReaching([0.01, 0.01, 0.01, 0.1, 3]))).toEqual({
    quietHz: [0, 1e3],
    core: [0, 2, 3],
  });
});

test('a spectrum that is noisy throughout keeps its whole band', () => {
  expect(closeUpOf(spectrum, bandsReaching([2, 2, 2, 2, 3])).quietHz).toBeUndefined();
});

test('an axis is cut only for a point far from the rest', () => {
  expect(coreRange([0, 10], [0, 10, 15])).toBeUndefined();
  expect(coreRange([0, 10], [0, 10, 180])).toEqual([-1.5, 11.5]);
});
