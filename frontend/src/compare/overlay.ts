import type { Schema } from '../api/client';
import type { Trace } from '../charts/figure';
import { escapeLabel } from '../charts/labels';
import { nyquistBand } from '../charts/nyquistBand';
import { scaled } from '../charts/traces';

/** A fit's 95 % band and median curve in the Nyquist plane, under one legend entry. */
export function curveTraces(bands: Schema<'ImpedanceBands'>, label: string, factor: number, colour: string): Trace[] {
  const name = escapeLabel(label);
  return [
    { ...nyquistBand(bands, factor, colour, 0.3), legendgroup: name },
    {
      type: 'scatter',
      mode: 'lines',
      x: scaled(bands.realOhm.median, factor),
      y: scaled(bands.imagOhm.median, -factor),
      name,
      legendgroup: name,
      line: { color: colour, width: 1.75 },
      hoverinfo: 'skip',
    },
  ];
}
