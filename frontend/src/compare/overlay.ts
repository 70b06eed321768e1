import type { Dash } from 'plotly.js';
import type { Trace } from '../charts/figure';
import { escapeLabel } from '../charts/labels';
import { nyquistBand, nyquistMedian } from '../charts/nyquistBand';

/** A 95 % band and median curve in the Nyquist plane, under one legend entry. */
export function curveTraces(
  bands: Parameters<typeof nyquistBand>[0],
  label: string,
  factor: number,
  colour: string,
  dash?: Dash,
): Trace[] {
  const name = escapeLabel(label);
  return [
    { ...nyquistBand(bands, factor, colour, 0.3), legendgroup: name },
    { ...nyquistMedian(bands, factor), name, legendgroup: name, line: { color: colour, width: 1.75, dash } },
  ];
}
