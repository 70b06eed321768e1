import type { CircuitNode } from './queries';

/** The room of one element with its leads and its name, in pixels. */
export const CELL = { width: 64, height: 50 };

/** The wire between a parallel block's rails and its neighbours. */
const LEAD = 10;

export interface Layout {
  width: number;
  height: number;
  /** By the centre of each. */
  elements: { node: CircuitNode; x: number; y: number }[];
  wires: [x1: number, y1: number, x2: number, y2: number][];
}

/** Lays a circuit out from left to right. Every block is entered and left at half its height. */
export function layOut(node: CircuitNode): Layout {
  if (node.kind === 'element') {
    return { ...CELL, elements: [{ node, x: CELL.width / 2, y: CELL.height / 2 }], wires: [] };
  }
  const parts = node.parts.map(layOut);
  return node.kind === 'series' ? inSeries(parts) : inParallel(parts);
}

function inSeries(parts: Layout[]): Layout {
  const whole: Layout = { width: 0, height: Math.max(...parts.map(({ height }) => height)), elements: [], wires: [] };
  for (const part of parts) {
    place(whole, part, whole.width, (whole.height - part.height) / 2);
    whole.width += part.width;
  }
  return whole;
}

function inParallel(parts: Layout[]): Layout {
  const width = Math.max(...parts.map((part) => part.width)) + 2 * LEAD;
  const whole: Layout = { width, height: 0, elements: [], wires: [] };
  const levels = parts.map((part) => {
    const [left, level] = [(width - part.width) / 2, whole.height + part.height / 2];
    place(whole, part, left, whole.height);
    whole.wires.push([LEAD, level, left, level], [width - left, level, width - LEAD, level]);
    whole.height += part.height;
    return level;
  });
  const [top, bottom, middle] = [Math.min(...levels), Math.max(...levels), whole.height / 2];
  whole.wires.push(
    [LEAD, top, LEAD, bottom],
    [width - LEAD, top, width - LEAD, bottom],
    [0, middle, LEAD, middle],
    [width - LEAD, middle, width, middle],
  );
  return whole;
}

function place(whole: Layout, part: Layout, left: number, top: number): void {
  for (const { node, x, y } of part.elements) whole.elements.push({ node, x: x + left, y: y + top });
  for (const [x1, y1, x2, y2] of part.wires) whole.wires.push([x1 + left, y1 + top, x2 + left, y2 + top]);
}
