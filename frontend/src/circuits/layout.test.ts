import { expect, test } from 'vitest';
import { CELL, layOut } from './layout';
import type { CircuitNode } from './queries';

const element = (name: string): CircuitNode => ({ kind: 'element', name, parts: [] });
const series = (...parts: CircuitNode[]): CircuitNode => ({ kind: 'series', parts });
const parallel = (...parts: CircuitNode[]): CircuitNode => ({ kind: 'parallel', parts });

const NESTED = series(
  element('R0'),
  parallel(series(element('R1'), parallel(element('W1'), element('C2'))), element('C1'), element('L1')),
);

test('elements lie inside the drawing and never overlap', () => {
  const { elements, width, height } = layOut(NESTED);
  expect(elements).toHaveLength(6);
  for (const one of elements) {
    expect(Math.min(one.x, width - one.x)).toBeGreaterThanOrEqual(CELL.width / 2);
    expect(Math.min(one.y, height - one.y)).toBeGreaterThanOrEqual(CELL.height / 2);
    const touching = elements.filter(
      ({ x, y }) => Math.abs(x - one.x) < CELL.width && Math.abs(y - one.y) < CELL.height,
    );
    expect(touching).toEqual([one]);
  }
});

test('every element is wired on both sides', () => {
  const { elements, wires } = layOut(NESTED);
  for (const { x, y } of elements) {
    for (const end of [x - CELL.width / 2, x + CELL.width / 2]) {
      const wired = wires.some(([x1, y1, x2]) => y1 === y && (x1 === end || x2 === end));
      expect(wired || end === 0).toBe(true);
    }
  }
});
