import type { Layout, Shape } from 'plotly.js';
import { linearAxis } from '../../charts/axes';
import type { Axis, Figure, Trace } from '../../charts/figure';
import { escapeLabel } from '../../charts/labels';
import type { Palette } from '../../charts/palette';
import { type Indicator, scaleOf } from '../indicators';
import { statusStrip } from '../marks';
import { EVENT_KINDS, whenText } from '../naming';
import type { History, Series } from '../queries';
import type { TimeAxis } from '../timeAxis';
import { baselineTraces, rangeOfDetermined, valueTraces } from './indicatorPanel';
import { levelTraces } from './levelTraces';

const STRIP_PX = 26;
const PANEL_PX = 105;
const GAP_PX = 16;
const MARGINS_PX = 110;
export function historyHeight(panels: number): number {
  return MARGINS_PX + STRIP_PX + panels * (PANEL_PX + GAP_PX);
}

interface Subject {
  history: History;
  series: Series;
  indicators: Indicator[];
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
  if (series.points.some((point) => indicators.some(({ name }) => point.indicators[name]?.determined === false))) {
    const marker = { symbol: 'circle-open', color: palette.muted, size: 7 };
    data.push({
      type: 'scatter',
      mode: 'markers',
      name: 'Not determined (may be off the scale)',
      x: [null],
      y: [null],
      marker,
    });
  }
  const axes: Record<string, Axis> = {};
  indicators.forEach((shown, row) => {
    const indicator = shown.name;
    const scale = scaleOf(series, shown, perArea);
    const yaxis = `y${row + 2}`;
    const bottom = ((indicators.length - 1 - row) * (PANEL_PX + GAP_PX)) / plotPx;
    axes[`yaxis${row + 2}`] = {
      ...linearAxis(`${escapeLabel(shown.label)}${scale.unit && '<br>'}`, scale.unit),
      domain: [bottom, bottom + PANEL_PX / plotPx],
      nticks: 5,
      mirror: false,
      ...rangeOfDetermined(series, indicator, scale),
    };
    const traces = [
      ...baselineTraces(series, placed, indicator, scale, history.rules.thresholdPercent, palette),
      ...valueTraces(placed, indicator, scale, palette),
      ...levelTraces(series, placed, indicator, scale, axis, palette),
    ];
    for (const trace of traces) {
      data.push({
        ...trace,
        yaxis,
        showlegend: trace.showlegend === true && !data.some(({ name }) => name === trace.name),
      });
    }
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
