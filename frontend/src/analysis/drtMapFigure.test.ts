import { expect, test } from 'vitest';
import { mapColumns } from './drtMapFigure';

const series = (length: number) => Array.from({ length }, (_, index) => ({ measurementId: index, x: 10 * index }));

test('a long series is thinned to what the server takes, and keeps both ends', () => {
  const columns = mapColumns(series(6000));
  expect(columns.length).toBeLessThanOrEqual(101);
  expect([columns[0]?.measurementId, columns.at(-1)?.measurementId]).toEqual([0, 5999]);
});

test('a growing series keeps its earlier columns', () => {
  expect(mapColumns(series(310))).toEqual(expect.arrayContaining(mapColumns(series(300)).slice(0, -1)));
});

test('of measurements at one time the last is drawn', () => {
  const points = [1, 1, 2].map((x, measurementId) => ({ measurementId, x }));
  expect(mapColumns(points).map(({ measurementId }) => measurementId)).toEqual([1, 2]);
});
