import type { Dash } from 'plotly.js';
import { formatQuantity, type Scale } from '../ui/format';
import type { Trace } from './figure';
import { type Palette, translucent } from './palette';

export interface Band {
  median: number[];
  q025: number[];
  q975: number[];
}

export interface SpectrumPoints {
  frequencyHz: number[];
  zRealOhm: number[];
  zImagOhm: number[];
}

interface BandStyle {
  colour: string;
  /** In the legend; pass what a user wrote through escapeLabel. Without it the band has no entry. */
  name?: string;
  /** Multiplies the values, as siScale gives it. */
  factor?: number;
  dash?: Dash;
  opacity?: number;
  /** The subplot, such as { yaxis: 'y2' }, and whatever else both traces share. */
  shared?: Trace;
}

export function scaled(values: readonly number[], factor: number): number[] {
  return values.map((value) => value * factor);
}

/** A filled outline. */
export function areaTrace(x: (number | string)[], y: number[], colour: string, opacity: number): Trace {
  return {
    type: 'scatter',
    mode: 'lines',
    x,
    y,
    fill: 'toself',
    fillcolor: translucent(colour, opacity),
    line: { width: 0 },
    hoverinfo: 'skip',
    showlegend: false,
  };
}

/** A 95 % band and its median, under one legend entry. */
export function bandTraces(
  x: readonly (number | string)[],
  band: Band,
  style: BandStyle,
): [area: Trace, median: Trace] {
  const { colour, name, factor = 1, dash, opacity = 0.25, shared } = style;
  const outline = scaled([...band.q975, ...band.q025.toReversed()], factor);
  return [
    { ...areaTrace([...x, ...x.toReversed()], outline, colour, opacity), legendgroup: name, ...shared },
    {
      type: 'scatter',
      mode: 'lines',
      x: [...x],
      y: scaled(band.median, factor),
      line: { color: colour, width: 1.75, dash },
      name,
      legendgroup: name,
      showlegend: name !== undefined,
      hoverinfo: 'skip',
      ...shared,
    },
  ];
}

/** Measured points are open circles, so that the curve shows through them. */
export function measuredMarker(palette: Palette): Trace['marker'] {
  return { symbol: 'circle-open', size: 6, color: palette.ink, line: { width: 1.1 } };
}

/** A spectrum's points on nyquistAxes, with the frequency on hover. */
export function nyquistPoints(spectrum: SpectrumPoints, scale: Scale, palette: Palette): Trace {
  return {
    type: 'scatter',
    mode: 'markers',
    name: 'Measured',
    x: scaled(spectrum.zRealOhm, scale.factor),
    y: scaled(spectrum.zImagOhm, -scale.factor),
    text: spectrum.frequencyHz.map((frequency) => formatQuantity(frequency, 'Hz')),
    marker: measuredMarker(palette),
    hovertemplate: `<b>%{text}</b><br>Re Z %{x:.4~g} ${scale.unit}<br>−Im Z %{y:.4~g} ${scale.unit}<extra></extra>`,
  };
}
