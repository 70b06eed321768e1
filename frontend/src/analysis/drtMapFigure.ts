import { extent } from '../charts/axes';
import type { Axis, Figure, Trace } from '../charts/figure';
import { SEQUENTIAL_SCALE } from '../charts/palette';
import { formatNumber, formatQuantity, siScale } from '../ui/format';
import { TAU_AXIS } from './drtFigure';
import type { DrtMap } from './queries';

export interface TimedMeasurement {
  measurementId: number;
  /** Its place on the time axis. */
  x: number | string;
}

const MAX_COLUMNS = 100;

/** At most one measurement for each time, and of a long series every second, fourth, … one, and always the last. */
export function mapColumns(points: readonly TimedMeasurement[]): TimedMeasurement[] {
  const distinct = points.filter((point, index) => point.x !== points[index + 1]?.x);
  // A power of two keeps the choice, which the server remembers, while the series grows.
  const stride = 2 ** Math.max(0, Math.ceil(Math.log2(distinct.length / MAX_COLUMNS)));
  return distinct.filter((_, index) => index % stride === 0 || index === distinct.length - 1);
}

/** Colour follows the square root, or one sharp peak would leave all the broad ones dark. */
export function drtMapFigure(map: DrtMap, columns: readonly TimedMeasurement[], timeAxis: Axis): Figure {
  const shown = columns.flatMap((column) => {
    const gammaOhm: (number | null)[] | undefined = map.gammaOhm[map.measurementIds.indexOf(column.measurementId)];
    return gammaOhm ? [{ ...column, gammaOhm }] : [];
  });
  const largestOhm = extent(map.gammaOhm.flat())[1];
  const { factor, unit } = siScale(largestOhm, 'Ω');
  const cells = <Cell>(cell: (column: (typeof shown)[number], gammaOhm: number | null, tauS: number) => Cell) =>
    map.tauS.map((tauS, row) => shown.map((column) => cell(column, column.gammaOhm[row] ?? null, tauS)));
  const ticks = [0, 0.05, 0.2, 0.5, 0.9].map((share) => Number((share * largestOhm * factor).toPrecision(1)));
  const heatMap = {
    type: 'heatmap',
    x: shown.map(({ x }) => x),
    y: map.tauS,
    z: cells((_, gammaOhm) => (gammaOhm === null ? null : Math.sqrt(gammaOhm * factor))),
    customdata: cells(({ measurementId }) => measurementId),
    text: cells((_, gammaOhm, tauS) => `<b>${formatQuantity(gammaOhm, 'Ω', 2)}</b> at ${formatQuantity(tauS, 's', 2)}`),
    hovertemplate: '%{text}<br>%{x}<extra></extra>',
    hoverongaps: false,
    colorscale: SEQUENTIAL_SCALE,
    zmin: 0,
    zmax: Math.sqrt(largestOhm * factor),
    colorbar: {
      title: { text: `<i>γ</i> (${unit})`, side: 'right' },
      tickvals: ticks.map(Math.sqrt),
      ticktext: ticks.map((tick) => formatNumber(tick, 1)),
      thickness: 12,
      outlinewidth: 0,
    },
  };
  return {
    // Plotly's types know no two-dimensional text.
    data: [heatMap as unknown as Trace],
    layout: {
      xaxis: { ...timeAxis, showgrid: false, range: [shown[0]?.x, shown.at(-1)?.x] },
      yaxis: { ...TAU_AXIS, showgrid: false },
    },
  };
}
