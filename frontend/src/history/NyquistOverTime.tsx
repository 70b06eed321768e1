import { useQueries } from '@tanstack/react-query';
import { nyquistAxes, nyquistHeight } from '../charts/axes';
import { Chart } from '../charts/Chart';
import type { Figure, Trace } from '../charts/figure';
import { escapeLabel } from '../charts/labels';
import { type Palette, SEQUENTIAL_SCALE, translucent } from '../charts/palette';
import { type SpectrumPoints, scaled } from '../charts/traces';
import { measurementQuery } from '../measurements/queries';
import { formatQuantity, siScale } from '../ui/format';
import { ErrorState } from '../ui/states';
import { whenText } from './naming';
import type { History, Point, Series } from './queries';
import { timeAxis } from './timeAxis';
import { useOpenMeasurement } from './useOpenMeasurement';

const MAX_CURVES = 12;

interface Curve {
  point: Point;
  time: number;
  spectrum: SpectrumPoints;
}

function evenlyChosen<Item>(items: readonly Item[], limit: number): Item[] {
  const count = Math.min(limit, items.length);
  return Array.from({ length: count }, (_, index) =>
    Math.round((index * (items.length - 1)) / Math.max(1, count - 1)),
  ).flatMap((index) => items.slice(index, index + 1));
}

export function NyquistOverTime({ history, series, perArea }: { history: History; series: Series; perArea: boolean }) {
  const open = useOpenMeasurement();
  const axis = timeAxis(history, series.points, false);
  const timed = series.points.map((point, index) => ({ point, time: Number(axis.at(point, index)) }));
  const usable = timed.filter(({ point }) => point.status !== 'unreliable');
  const chosen = evenlyChosen(usable.length > 0 ? usable : timed, MAX_CURVES);
  const queries = useQueries({ queries: chosen.map(({ point }) => measurementQuery(point.measurementId)) });
  const curves = chosen.flatMap((entry, index) => {
    const spectrum = queries[index]?.data;
    return spectrum ? [{ ...entry, spectrum }] : [];
  });
  const area = perArea ? (series.areaPerCellCm2 ?? null) : null;
  const which =
    chosen.length < timed.length
      ? `${chosen.length} of the ${timed.length} measured spectra, evenly spread`
      : 'The measured spectra';
  return (
    <Chart
      title="Nyquist curves over time"
      description={`${which}, coloured from first to last.`}
      height={nyquistHeight(
        curves.flatMap(({ spectrum }) => spectrum.zRealOhm),
        curves.flatMap(({ spectrum }) => spectrum.zImagOhm),
      )}
      figure={(palette) => overlayFigure(curves, axis.title, area, palette)}
      onPointClick={open}
    >
      <ErrorState error={queries.find((query) => query.error)?.error} />
    </Chart>
  );
}

function overlayFigure(curves: Curve[], timeTitle: string, areaCm2: number | null, palette: Palette): Figure {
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
        size: 5,
        color: spectrum.frequencyHz.map(() => time),
        colorscale: SEQUENTIAL_SCALE,
        cmin: first,
        cmax: last > first ? last : first + 1,
        showscale: index === 0 && last > first,
        colorbar: {
          title: { text: timeTitle, side: 'top' },
          orientation: 'h',
          thickness: 10,
          outlinewidth: 0,
          exponentformat: 'none',
        },
      },
    }),
  );
  return { data, layout: nyquistAxes(scale.unit) };
}
