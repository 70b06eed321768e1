import { DrtHeatMap } from '../../analysis/DrtHeatMap';
import type { History, Series } from '../queries';
import { timeAxis } from '../timeAxis';

interface RelaxationTimesProps {
  stackId: number;
  history: History;
  series: Series;
  byDate: boolean;
}

/** A distribution needs no fit, only a valid spectrum. */
export function RelaxationTimes({ stackId, history, series, byDate }: RelaxationTimesProps) {
  const axis = timeAxis(history, series.points, byDate);
  const points = series.points.flatMap((point, index) => {
    const x = axis.at(point, index);
    const spoilt = point.validity === 'invalid' || point.assessment === 'unreliable';
    return x === null || spoilt ? [] : [{ measurementId: point.measurementId, x }];
  });
  return <DrtHeatMap key={series.id} stackId={stackId} points={points} timeAxis={axis.layout} />;
}
