import type { Layout, Shape } from 'plotly.js';
import { extent, linearAxis } from '../charts/axes';
import type { Axis, Figure, Trace } from '../charts/figure';
import { escapeLabel } from '../charts/labels';
import { type Palette, translucent } from '../charts/palette';
import { bandTraces } from '../charts/traces';
import { formatEstimate, formatProbability, type Scale } from '../ui/format';
import { indicatorLabel, scaleOf } from './indicators';
import { EVENT_KINDS, whenText } from './naming';
import type { History, Point, Series } from './queries';
import type { Position, TimeAxis } from './timeAxis';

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
const STRIP_PX = 26;
const PANEL_PX = 135;
const GAP_PX = 22;
const MARGINS_PX = 110;
/** Beyond this many, ordinary points are drawn as the line alone: a browser labours under thousands of markers. */
const MAX_MARKERS = 400;

/** A triangle looks smaller than a circle of its size, and it is the mark that matters most. */
export function markSize(symbol: string): number {
  return symbol === MARKS.changed.symbol ? 10 : 7;
}

export function historyHeight(panels: number): number {
  return MARGINS_PX + STRIP_PX + panels * (PANEL_PX + GAP_PX);
}

interface Placed {
  point: Point;
  x: Position;
}

interface Subject {
  history: History;
  series: Series;
  indicators: string[];
  axis: TimeAxis;
  perArea: boolean;
}

/** A strip of statuses and events above one panel for each indicator, all on one time axis. */
export function historyFigure({ history, series, indicators, axis, perArea }: Subject, palette: Palette): Figure {
  const placed = series.points.map((point, index) => ({ point, x: axis.at(point, index) ?? index }));
  const plotPx = historyHeight(indicators.length) - MARGINS_PX;
  const events = history.events.flatMap((event) => {
    const x = axis.at(event);
    return x !== null && (event.details.channel ?? series.channel) === series.channel ? [{ event, x }] : [];
  });
  const data: Trace[] = [
    ...statusStrip(placed, palette),
    {
      type: 'scatter',
      mode: 'markers',
      name: 'Event',
      x: events.map(({ x }) => x),
      y: events.map(() => 1),
      text: events.map(({ event }) => {
        const { kind, note } = event.details;
        return `<b>${EVENT_KINDS[kind]}</b>, ${whenText(event)}<br>${escapeLabel((note ?? '').slice(0, 80))}`;
      }),
      marker: { symbol: 'triangle-down-open', size: 9, color: palette.ink },
      hovertemplate: '%{text}<extra></extra>',
    },
  ];
  const axes: Record<string, Axis> = {};
  indicators.forEach((indicator, row) => {
    const scale = scaleOf(series, indicator, perArea);
    const yaxis = `y${row + 2}`;
    const bottom = ((indicators.length - 1 - row) * (PANEL_PX + GAP_PX)) / plotPx;
    axes[`yaxis${row + 2}`] = {
      ...linearAxis(`${indicatorLabel(indicator)}${scale.unit.length > 3 ? '<br>' : ''}`, scale.unit),
      domain: [bottom, bottom + PANEL_PX / plotPx],
      nticks: 5,
      mirror: false,
      ...rangeOfDetermined(series, indicator, scale),
    };
    const traces = [
      ...baselineTraces(series, placed, indicator, scale, history.rules.thresholdPercent, palette),
      ...valueTraces(placed, indicator, scale, palette),
    ];
    data.push(...traces.map((trace) => ({ ...trace, yaxis, showlegend: trace.showlegend === true && row === 0 })));
  });
  const shapes = events.map(
    ({ x }): Partial<Shape> => ({
      type: 'line',
      x0: x,
      x1: x,
      yref: 'paper',
      y0: 0,
      y1: 1 - STRIP_PX / plotPx,
      line: { color: palette.muted, width: 1, dash: 'dot' },
    }),
  );
  const layout: Partial<Layout> = {
    ...axes,
    xaxis: { ...axis.layout, anchor: `y${indicators.length + 1}` as 'y', mirror: false },
    yaxis: { domain: [1 - STRIP_PX / plotPx, 1], range: [-0.6, 1.6], visible: false, fixedrange: true },
    legend: { traceorder: 'normal', y: 1 },
    shapes,
  };
  return { data, layout };
}

/** Values that the data do not determine can be far out, and must not flatten those that they do. */
function rangeOfDetermined(series: Series, indicator: string, { factor }: Scale): Axis {
  const values = series.points.flatMap((point) => point.indicators[indicator] ?? []);
  const determined = values.filter((value) => value.determined);
  if (determined.length === 0 || determined.length === values.length) return {};
  const [low, high] = extent(determined.flatMap((value) => [value.q025 * factor, value.q975 * factor]));
  const margin = 0.08 * (high - low) + 0.06 * low;
  return { autorangeoptions: { clipmin: low - margin, clipmax: high + margin } };
}

function statusStrip(placed: Placed[], palette: Palette): Trace[] {
  return STATUSES.flatMap((status): Trace[] => {
    const ofStatus = thinned(placed.filter(({ point }) => point.status === status));
    // A changed measurement's other indicators may be marked to watch, so the legend needs that entry too.
    const needed = status === 'watch' && placed.some(({ point }) => point.status === 'changed');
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

function baselineTraces(
  series: Series,
  placed: Placed[],
  indicator: string,
  { factor }: Scale,
  thresholdPercent: number,
  palette: Palette,
): Trace[] {
  return series.baselines.flatMap(({ firstPoint, lastPoint, levels }, period): Trace[] => {
    const [from, to, level] = [placed[firstPoint], placed[lastPoint], levels[indicator]];
    if (!from || !to || !level) return [];
    const value = level.median * factor;
    const [low, high] = [value * (1 - thresholdPercent / 100), value * (1 + thresholdPercent / 100)];
    const line = { type: 'scatter', mode: 'lines', hoverinfo: 'skip' } as const;
    return [
      { ...line, x: [from.x, to.x], y: [value, value], line: { color: palette.muted, width: 1 } },
      {
        ...line,
        name: `Baseline ± ${thresholdPercent} %`,
        showlegend: period === 0,
        x: [from.x, to.x, null, from.x, to.x],
        y: [low, low, null, high, high],
        line: { color: palette.muted, width: 1, dash: 'dash' },
      },
    ];
  });
}

function valueTraces(placed: Placed[], indicator: string, scale: Scale, palette: Palette): Trace[] {
  const valued = placed.flatMap((entry) => {
    const value = entry.point.indicators[indicator];
    return value ? [{ ...entry, value }] : [];
  });
  const determined = valued.filter(({ value }) => value.determined);
  const band = {
    median: determined.map(({ value }) => value.median),
    q025: determined.map(({ value }) => value.q025),
    q975: determined.map(({ value }) => value.q975),
  };
  const shown = thinned(valued.filter(({ point }) => determined.length === 0 || point.status !== 'unreliable'));
  const looks = shown.map(({ point, value }) => {
    if (!value.determined) return { symbol: 'circle-open', color: palette.muted };
    // The strip shows the measurement's status; a panel shows whether this indicator is the cause.
    const probability = value.changeProbability ?? 0;
    const own = probability >= 0.95 && point.status === 'changed' ? 'changed' : probability >= 0.5 ? 'watch' : 'normal';
    const status = point.status === 'baseline' ? 'baseline' : own;
    return { symbol: MARKS[status].symbol, color: palette.status[status] };
  });
  const errors = (pick: (value: Point['indicators'][string]) => number) =>
    shown.map(({ value }) => (value.determined || determined.length === 0 ? pick(value) * scale.factor : 0));
  return [
    ...bandTraces(
      determined.map(({ x }) => x),
      band,
      { colour: palette.estimate, factor: scale.factor, opacity: 0.2 },
    ),
    {
      ...markers(shown, (point) => valueText(point, indicator, scale)),
      y: shown.map(({ value }) => value.median * scale.factor),
      marker: {
        symbol: looks.map((look) => look.symbol),
        color: looks.map((look) => look.color),
        size: looks.map((look) => markSize(look.symbol)),
        opacity: 1,
        line: { width: 1, color: looks.map((look) => look.color) },
      },
      error_y: {
        type: 'data',
        visible: shown.length <= 12 || determined.length === 0,
        symmetric: false,
        array: errors((value) => value.q975 - value.median),
        arrayminus: errors((value) => value.median - value.q025),
        color: translucent(determined.length > 0 ? palette.estimate : palette.muted, 0.7),
        thickness: 1,
      },
    },
  ];
}

function valueText(point: Point, indicator: string, { factor, unit }: Scale): string {
  const value = point.indicators[indicator];
  if (!value?.determined) return 'Not determined by the data';
  const shown = formatEstimate(
    { median: value.median * factor, q025: value.q025 * factor, q975: value.q975 * factor },
    '',
  );
  const probability = point.status === 'baseline' ? null : value.changeProbability;
  const sure = probability == null ? '' : `<br>Probability of a change: ${escapeLabel(formatProbability(probability))}`;
  return `<b>${shown.value} ${unit}</b> (${shown.range})${sure}`;
}

/** Clickable points, which carry their measurement's id. */
function markers(placed: Placed[], describe: (point: Point) => string): Trace {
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

/** Evenly, but keeping the ends and every sudden change. */
function thinned<Entry extends Placed>(placed: Entry[]): Entry[] {
  const step = Math.ceil(placed.length / MAX_MARKERS);
  return placed.filter(
    ({ point }, index) =>
      index % step === 0 ||
      index === placed.length - 1 ||
      (point.status === 'changed' && placed[index - 1]?.point.status === 'normal'),
  );
}
