import type { Schema } from '../../api/client';
import { frequencyAxis, linearAxis } from '../../charts/axes';
import type { Figure, Trace } from '../../charts/figure';
import type { Palette } from '../../charts/palette';
import { bandTraces, scaled } from '../../charts/traces';
import { formatQuantity } from '../../ui/format';
import { type CloseUp, coreRange, countOutside, offScaleNote } from './closeUp';
import { type DrawnFit, NEW_MEASUREMENT_OPACITY } from './drawn';
import { roleStyle } from './points';

const NOISE = 'Inferred noise (95 %)';

export function residualsFigure(
  { fit, curves }: DrawnFit,
  points: Schema<'FittedPoints'>,
  palette: Palette,
  closeUp?: CloseUp,
): Figure {
  const { frequencyHz, realPercent, imagPercent, noisePercent } = curves.residuals;
  const noise = { median: noisePercent, q025: scaled(noisePercent, -1), q975: noisePercent };
  const [band] = bandTraces(frequencyHz, noise, {
    colour: fit.colour(palette),
    name: NOISE,
    opacity: 1.5 * NEW_MEASUREMENT_OPACITY,
  });
  const wild = new Set(points.discounted);

  const core = new Set(closeUp?.core ?? points.index);
  const columns = [realPercent, imagPercent, noise.q025, noise.q975];
  const range = coreRange(
    columns.flatMap((column) => column.filter((_, at) => core.has(points.index[at] ?? -1))),
    columns.flat(),
  );

  function panel(percent: number[]): Trace[] {
    const markers = (['fitted', 'discounted'] as const).map((role): Trace => {
      const own = <Value>(values: Value[]) =>
        values.filter((_, at) => wild.has(points.index[at] ?? -1) === (role === 'discounted'));
      return {
        type: 'scatter',
        mode: 'markers',
        x: own(frequencyHz),
        y: own(percent),
        customdata: own(points.index),
        text: own(frequencyHz).map((frequency) => formatQuantity(frequency, 'Hz')),
        hovertemplate: '<b>%{text}</b><br>%{y:.2~g} %<extra></extra>',
        ...roleStyle(role, palette),
      };
    });
    return [{ ...band, name: NOISE, showlegend: true }, ...markers];
  }

  return {
    data: [
      ...panel(realPercent).map((trace) => ({ ...trace, yaxis: 'y2' })),
      ...panel(imagPercent).map((trace) => ({ ...trace, showlegend: false })),
    ],
    layout: {
      annotations: [
        ...offScaleNote(countOutside(realPercent, range)),
        ...offScaleNote(countOutside(imagPercent, range), 0.48),
      ],
      xaxis: { ...frequencyAxis(), mirror: 'all' },
      yaxis: { ...linearAxis('ΔIm <i>Z</i> / |<i>Z</i>|', '%'), domain: [0, 0.48], range, zeroline: true },
      yaxis2: {
        ...linearAxis('ΔRe <i>Z</i> / |<i>Z</i>|', '%'),
        domain: [0.52, 1],
        range,
        zeroline: true,
        matches: 'y',
      },
    },
  };
}
