import { linearAxis } from '../charts/axes';
import type { Axis } from '../charts/figure';
import { toLabClock } from '../ui/time';
import type { History, Point } from './queries';

export type Position = number | string;

export interface TimeAxis {
  kind: 'hours' | 'date' | 'order';
  title: string;
  layout: Axis;
  /** Null for what has no place on this axis. Only a point has an index. */
  at: (timed: { hours?: number | null; date?: string | null }, index?: number) => Position | null;
}

export function hasDates(points: readonly Point[]): boolean {
  return points.length > 0 && points.every((point) => point.date != null && point.hours != null);
}

/** Hours or dates where every point has them; otherwise the points are only counted, so that none is left out. */
export function timeAxis(history: History, points: readonly Point[], byDate: boolean): TimeAxis {
  if (byDate && hasDates(points)) {
    return {
      kind: 'date',
      title: 'Date',
      layout: { ...linearAxis('Date', ''), type: 'date' },
      // Plotly knows no time zones, so it is given the lab's wall-clock time.
      at: ({ date }) => (date ? toLabClock(date) : null),
    };
  }
  if (points.every((point) => point.hours != null)) {
    const label = history.operatingTime ? 'Operating time' : 'Time since the first measurement';
    return {
      kind: 'hours',
      title: `${label} (h)`,
      layout: { ...linearAxis(label, 'h'), type: 'linear', exponentformat: 'none' },
      at: ({ hours }) => hours ?? null,
    };
  }
  const title = 'Measurement, in order';
  return {
    kind: 'order',
    title,
    layout: { ...linearAxis(title, ''), type: 'linear', dtick: points.length < 15 ? 1 : undefined },
    at: (_, index) => (index === undefined ? null : index + 1),
  };
}
