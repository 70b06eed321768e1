import type { Layout } from 'plotly.js';
import type { Axis } from './figure';
import { axisTitle } from './labels';

export function linearAxis(label: string, unit: string): Axis {
  return { title: { text: axisTitle(label, unit) } };
}

/** For values that span decades, which alone are labelled. */
export function logAxis(label: string, unit: string): Axis {
  return {
    ...linearAxis(label, unit),
    type: 'log',
    dtick: 1,
    tickangle: 0,
    // Plotly enlarges labels that are powers by a quarter.
    tickfont: { size: 10.5 },
    minexponent: 0,
    minor: { ticks: 'outside', ticklen: 2, dtick: 'D1' },
  };
}

export function frequencyAxis(): Axis {
  return logAxis('Frequency', 'Hz');
}

/** Equal scales, so that a semicircle is round. The caller plots −Im Z. */
export function nyquistAxes(unit: string): Pick<Layout, 'xaxis' | 'yaxis'> {
  return {
    xaxis: linearAxis('Re <i>Z</i>', unit),
    yaxis: { ...linearAxis('−Im <i>Z</i>', unit), scaleanchor: 'x', scaleratio: 1, zeroline: true },
  };
}

export function extent(values: readonly number[]): [number, number] {
  const finite = values.filter(Number.isFinite);
  return [finite.reduce((a, b) => Math.min(a, b), Infinity), finite.reduce((a, b) => Math.max(a, b), -Infinity)];
}

/** A chart height at which a spectrum fills its equal-scale axes. */
export function nyquistHeight(real: readonly number[], imaginary: readonly number[]): (widthPx: number) => number {
  const [left, right] = extent(real);
  const [bottom, top] = extent([...imaginary, 0]);
  const aspect = (top - bottom) / (right - left) || 0.5;
  return (widthPx) => Math.round(Math.min(560, Math.max(340, (widthPx - 72) * aspect + 130)));
}
