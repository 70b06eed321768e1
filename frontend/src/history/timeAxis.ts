import { linearAxis } from '../charts/axes';
import type { Axis } from '../charts/figure';
import { toLabClock } from '../ui/time';
import type { History } from './queries';

export type Position = number | string;

interface Timed {
  hours?: number | null;
  date?: string | null;
}

export interface TimeAxis {
  kind: 'hours' | 'date' | 'order';
  title: string;
  layout: Axis;
  /** Null for what has no place on this axis. Only a point has an index. */
  at: (timed: Timed, index?: number) => Position | null;
  /** For a time between the points. */
  atHours: (hours: number) => Position | null;
}

export function hasDates(points: readonly Timed[]): boolean {
  return points.length > 0 && points.every((point) => point.date != null && point.hours != null);
}

/** Hours or dates where every point has them; otherwise the points are only counted, so that none is left out. */
export function timeAxis(history: History, points: readonly Timed[], byDate: boolean, inOrder = false): TimeAxis {
  if (byDate && hasDates(points)) {
    return {
      kind: 'date',
      title: 'Date',
      layout: { ...linearAxis('Date', ''), type: 'date' },
      // Plotly knows no time zones, so it is given the lab's wall-clock time.
      at: ({ date }) => (date ? toLabClock(date) : null),
      atHours: (hours) => {
        const time = between(points, hours, ({ date }) => Date.parse(date ?? ''));
        return time === null ? null : toLabClock(new Date(time).toISOString());
      },
    };
  }
  if (!inOrder && points.every((point) => point.hours != null)) {
    const label = history.operatingTime ? 'Operating time' : 'Time since the first measurement';
    return {
      kind: 'hours',
      title: `${label} (h)`,
      layout: { ...linearAxis(label, 'h'), type: 'linear', exponentformat: 'none' },
      at: ({ hours }) => hours ?? null,
      atHours: (hours) => hours,
    };
  }
  const counted = (hours: number) => between(points, hours, (_, index) => index + 1);
  const title = 'Measurement, in order';
  return {
    kind: 'order',
    title,
    layout: { ...linearAxis(title, ''), type: 'linear', dtick: points.length < 15 ? 1 : undefined },
    at: ({ hours }, index) => (index !== undefined ? index + 1 : hours == null ? null : counted(hours)),
    atHours: counted,
  };
}

/** Interpolates a property of the points; null outside their hours. */
function between(
  points: readonly Timed[],
  hours: number,
  value: (point: Timed, index: number) => number,
): number | null {
  const index = points.findIndex((point) => (point.hours ?? Number.NEGATIVE_INFINITY) >= hours);
  const [before, after] = [points[index - 1], points[index]];
  if (after?.hours === hours) return value(after, index);
  if (before?.hours == null || after?.hours == null) return null;
  const share = (hours - before.hours) / (after.hours - before.hours);
  return (1 - share) * value(before, index - 1) + share * value(after, index);
}
