import { type Point, useHistory } from '../history/queries';
import type { Outcome } from './outcomes';
/** What the history has made of a file's measurements so far. */
export interface Fitted {
  pending: number;
  unreliable: Point[];
}

/** A file can be read and still be a failed measurement. The stack's history knows, for any number of files at once. */
export function useFitted(stackId: number): (outcome: Outcome) => Fitted {
  const series = useHistory(stackId, {}).data?.series ?? [];
  const points = new Map(series.flatMap((one) => one.points).map((point) => [point.measurementId, point]));
  return ({ measurements = [] }) => {
    const own = measurements.map(({ id }) => points.get(id));
    return {
      pending: own.filter((point) => point?.status === 'pending').length,
      unreliable: own.flatMap((point) => (point?.assessment === 'unreliable' ? point : [])),
    };
  };
}
