import { Switch } from '@mantine/core';
import { useState } from 'react';
import { nyquistAxes, nyquistHeight } from '../charts/axes';
import { Chart } from '../charts/Chart';
import type { Figure, Trace } from '../charts/figure';
import { nyquistBand, nyquistMedian } from '../charts/nyquistBand';
import type { Palette } from '../charts/palette';
import { nyquistPoints, type SpectrumPoints, scaled } from '../charts/traces';
import type { Frame } from '../fits/figures/frame';
import { frequencyMarks } from '../fits/figures/frequencyMarks';
import { type MarkedSpectrum, pointTraces } from '../fits/figures/points';
import { formatCount, type Scale, siScale } from '../ui/format';
import { complexBand, frameOf, markedBy } from './plane';
import type { Curve } from './queries';

/** The points in the Nyquist plane, with the band of their curve. */
export function CurveChart({ curve, spectrum }: { curve: Curve; spectrum: SpectrumPoints }) {
  const [showAll, setShowAll] = useState(false);
  const marked = markedBy(curve, spectrum);
  const possibleFrame = frameOf(curve, marked);
  const frame = showAll ? undefined : possibleFrame;
  const height = frame ? nyquistHeight(frame.x, frame.y) : nyquistHeight(spectrum.zRealOhm, spectrum.zImagOhm);
  return (
    <Chart
      title="Spectrum as measured"
      description={
        <>
          {curve.usable &&
            'The band holds the true impedance with 95 % probability, assuming only a steady, linear cell. It is often thinner than the line: drag across the plot to zoom. '}
          {frame && frame.hidden > 0 && `${formatCount(frame.hidden, 'distant point')} may lie outside the frame.`}
        </>
      }
      controls={possibleFrame && <Switch label="Every point" checked={showAll} onChange={() => setShowAll(!showAll)} />}
      // On a phone the legend takes several lines.
      height={(widthPx) => Math.min(460, height(widthPx)) + (widthPx < 480 ? 40 : 0)}
      figure={(palette, widthPx) => curveFigure(curve, marked, frame, palette, widthPx)}
    />
  );
}

function curveFigure(
  curve: Curve,
  spectrum: MarkedSpectrum,
  frame: Frame | undefined,
  palette: Palette,
  widthPx: number,
): Figure {
  const scale = siScale(frame?.x ?? spectrum.zRealOhm, 'Ω');
  const { xaxis, yaxis } = nyquistAxes(scale.unit);
  return {
    data: [
      ...(curve.usable ? curveTraces(curve, scale, palette) : []),
      ...pointTraces(spectrum, palette, (points) => nyquistPoints(points, scale, palette)),
    ],
    layout: {
      xaxis: { ...xaxis, range: frame && scaled(frame.x, scale.factor) },
      yaxis: { ...yaxis, range: frame && scaled(frame.y, scale.factor) },
      showlegend: true,
      annotations: frequencyMarks(spectrum, frame, scale, palette, widthPx),
    },
  };
}

function curveTraces(curve: Curve, { factor }: Scale, palette: Palette): Trace[] {
  const band = complexBand(curve);
  const ends = Object.values(curve.resistances).filter(({ fromHz }) => fromHz == null);
  return [
    { ...nyquistBand(band, factor, palette.estimate, 0.35), legendgroup: 'curve' },
    {
      ...nyquistMedian(band, factor),
      name: 'Curve, 95 % band',
      legendgroup: 'curve',
      line: { color: palette.estimate, width: 1.75 },
    },
    {
      type: 'scatter',
      mode: 'markers',
      name: 'Ohmic and total resistance',
      x: ends.map(({ median }) => median * factor),
      y: ends.map(() => 0),
      marker: { symbol: 'line-ns', size: 16, line: { width: 2, color: palette.estimate } },
      hoverinfo: 'skip',
    },
  ];
}
