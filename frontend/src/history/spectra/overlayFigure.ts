import type { Schema } from '../../api/client';
import { extent, nyquistAxes } from '../../charts/axes';
import type { Figure, Trace } from '../../charts/figure';
import { escapeLabel } from '../../charts/labels';
import { type Palette, SEQUENTIAL_SCALE, translucent } from '../../charts/palette';
import { type SpectrumPoints, scaled } from '../../charts/traces';
import { formatQuantity, siScale } from '../../ui/format';
import { whenText } from '../naming';
import type { Point } from '../queries';
export interface Curve {
  point: Point;
  time: number;
  spectrum: SpectrumPoints;
}

/** How far below the real axis the leads may draw the frame, as a share of the spectrum's width. */
const DEEPEST_TAIL = 0.15;

export function framed({ frequencyHz, zRealOhm, zImagOhm }: Schema<'CurveView'>): SpectrumPoints {
  const [left, right] = extent(zRealOhm.median);
  const [top] = extent(zImagOhm.median);
  const deepest = top < 0 ? DEEPEST_TAIL * (right - left) : Number.POSITIVE_INFINITY;
  const end = zImagOhm.median.findLastIndex((imaginary) => imaginary <= deepest) + 1;
  return {
    frequencyHz: frequencyHz.slice(0, end),
    zRealOhm: zRealOhm.median.slice(0, end),
    zImagOhm: zImagOhm.median.slice(0, end),
  };
}

export function overlayFigure(curves: Curve[], timeTitle: string, areaCm2: number | null, palette: Palette): Figure {
  const real = curves.flatMap(({ spectrum }) => scaled(spectrum.zRealOhm, areaCm2 ?? 1));
  const scale = siScale(real, areaCm2 ? 'Ω·cm²' : 'Ω');
  const factor = scale.factor * (areaCm2 ?? 1);
  const [first, last] = [curves[0]?.time ?? 0, curves.at(-1)?.time ?? 0];
  const data = curves.map(
    ({ point, time, spectrum }, index): Trace => ({
      type: 'scatter',
      mode: 'lines+markers',
      showlegend: false,
      x: scaled(spectrum.zRealOhm, factor),
      y: scaled(spectrum.zImagOhm, -factor),
      text: spectrum.frequencyHz.map((frequency) => formatQuantity(frequency, 'Hz')),
      customdata: spectrum.frequencyHz.map(() => point.measurementId),
      hovertemplate: `<b>%{text}</b><br>${whenText(point)}<br>${escapeLabel(point.name.slice(-50))}<extra></extra>`,
      line: { color: translucent(palette.muted, 0.35), width: 1 },
      marker: {
        size: 3.5,
        color: spectrum.frequencyHz.map(() => time),
        colorscale: SEQUENTIAL_SCALE,
        cmin: first,
        cmax: last > first ? last : first + 1,
        showscale: index === 0 && last > first,
        colorbar: {
          title: { text: timeTitle, side: 'right' },
          thickness: 10,
          outlinewidth: 0,
          exponentformat: 'none',
        },
      },
    }),
  );
  return { data, layout: nyquistAxes(scale.unit) };
}
