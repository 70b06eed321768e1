import type { Trace } from '../charts/figure';
import { escapeLabel } from '../charts/labels';
import { divergingScale, type Palette } from '../charts/palette';
import { whenText } from './naming';
import type { Point } from './queries';
import type { Position } from './timeAxis';
/** Each status has a shape as well as a colour. */
export const MARKS = {
  baseline: { name: 'Baseline', symbol: 'square' },
  normal: { name: 'Normal', symbol: 'circle' },
  watch: { name: 'Watch', symbol: 'diamond' },
  changed: { name: 'Changed', symbol: 'triangle-up' },
  unreliable: { name: 'Unreliable', symbol: 'x' },
  pending: { name: 'Pending', symbol: 'line-ns-open' },
} as const;

const STATUSES = Object.keys(MARKS) as Point['status'][];
/** Beyond this many, ordinary points are drawn as the level alone: a browser labours under thousands of markers. */
const MAX_MARKERS = 400;

/** A triangle looks smaller than a circle of its size, and it is the mark that matters most. */
export function markSize(symbol: string): number {
  return symbol === MARKS.changed.symbol ? 10 : 7;
}

export interface Placed {
  point: Point;
  x: Position;
}

export function statusStrip(placed: Placed[], palette: Palette): Trace[] {
  return STATUSES.flatMap((status): Trace[] => {
    const ofStatus = thinned(placed.filter(({ point }) => point.assessment === status));
    // A changed measurement's other indicators may be marked to watch, so the legend needs that entry too.
    const needed = status === 'watch' && placed.some(({ point }) => point.assessment === 'changed');
    if (ofStatus.length === 0 && !needed) return [];
    return [
      {
        ...markers(ofStatus, ({ note }) => `<b>${MARKS[status].name}</b>${note ? `<br>${escapeLabel(note)}` : ''}`),
        name: MARKS[status].name,
        ...(ofStatus.length > 0 ? { y: ofStatus.map(() => 0) } : { x: [null], y: [null] }),
        marker: { symbol: MARKS[status].symbol, color: palette.status[status], size: markSize(MARKS[status].symbol) },
      },
    ];
  });
}

/** Clickable points, which carry their measurement's id. */
export function markers(placed: Placed[], describe: (point: Point) => string): Trace {
  return {
    type: 'scatter',
    mode: 'markers',
    x: placed.map(({ x }) => x),
    customdata: placed.map(({ point }) => point.measurementId),
    text: placed.map(
      ({ point }) => `${describe(point)}<br>${whenText(point)}<br>${escapeLabel(point.name.slice(-50))}`,
    ),
    hovertemplate: '%{text}<extra></extra>',
  };
}

/** A heat map of changes, on a scale that reaches at least so far and that a few wild values do not stretch. */
export function changeColours(percent: (number | null)[], leastReach: number, title: string, palette: Palette) {
  const sizes = percent.flatMap((value) => (value === null ? [] : Math.abs(value))).sort((a, b) => a - b);
  const reach = Math.max(leastReach, sizes[Math.floor(0.998 * sizes.length)] ?? 0);
  return {
    type: 'heatmap',
    hoverongaps: false,
    colorscale: divergingScale(palette),
    zmin: -reach,
    zmax: reach,
    colorbar: { title: { text: title, side: 'right' }, thickness: 12, outlinewidth: 0 },
  };
}

/** Evenly, but keeping the ends and every sudden change. */
export function thinned<Entry extends Placed>(placed: Entry[]): Entry[] {
  const step = Math.ceil(placed.length / MAX_MARKERS);
  return placed.filter(
    ({ point }, index) =>
      index % step === 0 ||
      index === placed.length - 1 ||
      (point.assessment === 'changed' && placed[index - 1]?.point.assessment === 'normal'),
  );
}
