import type { Annotations } from 'plotly.js';
import type { Schema } from '../../api/client';
import { nyquistAxes } from '../../charts/axes';
import type { Figure, Trace } from '../../charts/figure';
import { escapeLabel } from '../../charts/labels';
import { nyquistBand, nyquistMedian } from '../../charts/nyquistBand';
import type { Palette } from '../../charts/palette';
import { nyquistPoints, scaled } from '../../charts/traces';
import { formatQuantity, joinFacts, type Scale, siScale } from '../../ui/format';
import { type CloseUp, within } from './closeUp';
import { bandOpacity, type DrawnFit, NEW_MEASUREMENT, NEW_MEASUREMENT_OPACITY } from './drawn';
import type { Frame } from './frame';
import { frequencyMarks } from './frequencyMarks';
import { type MarkedSpectrum, pointTraces } from './points';

interface NyquistContent {
  spectrum: MarkedSpectrum;
  /** The first is the main one, which alone gets the band of a new measurement. */
  fits: DrawnFit[];
  parts: Schema<'CircuitPart'>[];
  frame?: Frame;
  quietHz?: CloseUp['quietHz'];
}

/** In the figure itself, so that an exported one says it too. */
const FRAMED_NOTE: Partial<Annotations> = {
  text: 'Framed on the arcs',
  xref: 'paper',
  yref: 'paper',
  x: 1,
  y: 0,
  showarrow: false,
  font: { size: 11 },
};

function limitsOf([lowHz, highHz]: [number, number] = [0, Infinity]): string {
  const from = lowHz > 0 ? ` from ${formatQuantity(lowHz, 'Hz', 2)}` : '';
  return highHz < Infinity ? `${from} up to ${formatQuantity(highHz, 'Hz', 2)}` : from;
}

function fitTraces(
  { fit, curves }: DrawnFit,
  main: boolean,
  quietHz: CloseUp['quietHz'],
  scale: Scale,
  palette: Palette,
): Trace[] {
  const colour = fit.colour(palette);
  const name = escapeLabel(fit.label);
  const keep = (at: number) => within(curves.curve.frequencyHz[at], quietHz);
  const line = {
    ...nyquistMedian(curves.curve, scale.factor, { keep }),
    name,
    legendgroup: name,
    line: { color: colour, width: 1.75, dash: fit.dash },
  };
  const band = { ...nyquistBand(curves.curve, scale.factor, colour, bandOpacity(main), { keep }), legendgroup: name };
  if (!main) return [band, line];
  return [
    {
      ...nyquistBand(curves.newMeasurement, scale.factor, colour, NEW_MEASUREMENT_OPACITY, { keep }),
      name: joinFacts([NEW_MEASUREMENT, limitsOf(quietHz).trim()], '<br>'),
      showlegend: true,
      legendrank: 1002,
    },
    { ...band, name: '95 % band of the curve', legendgroup: 'curve', showlegend: true, legendrank: 1001 },
    line,
  ];
}

function partTraces({ name, bands, offsetOhm }: Schema<'CircuitPart'>, scale: Scale, colour: string): Trace[] {
  return [
    { ...nyquistBand(bands, scale.factor, colour, 0.16, { offsetOhm }), legendgroup: name },
    {
      ...nyquistMedian(bands, scale.factor, { offsetOhm }),
      name: escapeLabel(name),
      legendgroup: name,
      legendrank: 1003,
      line: { color: colour, width: 1.5 },
    },
  ];
}

/** A name at each part's foot, so that colour is not its only mark. */
function partLabel(
  { name, bands, offsetOhm }: Schema<'CircuitPart'>,
  scale: Scale,
  colour: string,
): Partial<Annotations> {
  const lowest = Math.min(...bands.imagOhm.median);
  const real = bands.realOhm.median[bands.imagOhm.median.indexOf(lowest)] ?? 0;
  const text = `<b>${escapeLabel(name.replace(/^Arc /, ''))}</b>`;
  return {
    text,
    x: (real + offsetOhm) * scale.factor,
    y: 0,
    yanchor: 'bottom',
    showarrow: false,
    font: { color: colour, size: 12 },
  };
}

export function nyquistFigure(
  { spectrum, fits, parts, frame, quietHz }: NyquistContent,
  palette: Palette,
  widthPx: number,
): Figure {
  const scale = siScale(frame?.x ?? spectrum.zRealOhm, 'Ω');
  const { xaxis, yaxis } = nyquistAxes(scale.unit);
  // The two kinds of label would run into each other.
  const labels =
    parts.length > 0
      ? parts.map((part, index) => partLabel(part, scale, palette.arc(index)))
      : frequencyMarks(spectrum, frame, scale, palette, widthPx);
  return {
    data: [
      ...parts.flatMap((part, index) => partTraces(part, scale, palette.arc(index))),
      ...fits.flatMap((drawn, index) => fitTraces(drawn, index === 0, quietHz, scale, palette)),
      ...pointTraces(spectrum, palette, (points) => nyquistPoints(points, scale, palette)),
    ],
    layout: {
      xaxis: { ...xaxis, range: frame && scaled(frame.x, scale.factor) },
      yaxis: { ...yaxis, range: frame && scaled(frame.y, scale.factor) },
      showlegend: true,
      annotations: frame?.hidden ? [...labels, FRAMED_NOTE] : labels,
    },
  };
}
