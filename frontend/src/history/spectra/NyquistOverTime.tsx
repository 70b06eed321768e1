import { useQueries } from '@tanstack/react-query';
import { nyquistHeight } from '../../charts/axes';
import { Chart } from '../../charts/Chart';
import { curveQuery } from '../../curves/queries';
import { firstError } from '../../ui/states';
import type { History, Series } from '../queries';
import { timeAxis } from '../timeAxis';
import { useOpenMeasurement } from '../useOpenMeasurement';
import { framed, overlayFigure } from './overlayFigure';

const MAX_CURVES = 12;

function evenlyChosen<Item>(items: readonly Item[], limit: number): Item[] {
  const count = Math.min(limit, items.length);
  return Array.from({ length: count }, (_, index) =>
    Math.round((index * (items.length - 1)) / Math.max(1, count - 1)),
  ).flatMap((index) => items.slice(index, index + 1));
}

export function NyquistOverTime({ history, series, perArea }: { history: History; series: Series; perArea: boolean }) {
  const open = useOpenMeasurement();
  const axis = timeAxis(history, series.points, false);
  const usable = series.points
    .map((point, index) => ({ point, time: Number(axis.at(point, index)) }))
    .filter(({ point }) => point.assessment !== 'unreliable');
  const chosen = evenlyChosen(usable, MAX_CURVES);
  const queries = useQueries({ queries: chosen.map(({ point }) => curveQuery(point.measurementId)) });
  const curves = chosen.flatMap((entry, index) => {
    const curve = queries[index]?.data;
    return curve ? [{ ...entry, spectrum: framed(curve) }] : [];
  });
  if (chosen.length === 0) return null;
  const area = perArea ? (series.areaPerCellCm2 ?? null) : null;
  const which =
    chosen.length < usable.length ? `${chosen.length} of the ${usable.length} spectra, evenly spread` : 'Each spectrum';
  return (
    <Chart
      title="Nyquist curves over time"
      description={`${which}, coloured from first to last, without wild points or the far end of the leads’ tail.`}
      height={nyquistHeight(
        curves.flatMap(({ spectrum }) => spectrum.zRealOhm),
        curves.flatMap(({ spectrum }) => spectrum.zImagOhm),
      )}
      figure={(palette) => overlayFigure(curves, axis.title, area, palette)}
      onPointClick={open}
    >
      {firstError(queries)}
    </Chart>
  );
}
