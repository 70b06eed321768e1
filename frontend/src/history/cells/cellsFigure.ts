import type { Schema } from '../../api/client';
import type { Figure, Trace } from '../../charts/figure';
import { escapeLabel } from '../../charts/labels';
import type { Palette } from '../../charts/palette';
import { channelName } from '../../lab/conditions';
import { formatNumber } from '../../ui/format';
import { changeColours, MARKS, markSize } from '../marks';
import { whenText } from '../naming';
import type { History } from '../queries';
import { timeAxis } from '../timeAxis';

const MARKED = ['changed', 'unreliable'] as const;
/** Beyond this many, rows are too thin for marks or for a name each. */
const MOST_ROOMY_ROWS = 24;
const MOST_NAMES = 34;
const MOST_MARKS_PER_ROW = 25;

interface Row {
  channel: string;
  strip: Schema<'SeriesStrip'>;
}

export function cellsHeight(rows: number): number {
  return 120 + Math.min(rows * 28, 560);
}

/** One row for each cell, coloured by an indicator's change from its baseline. Rows keep their own times. */
export function cellsFigure(
  history: History,
  all: Row[],
  indicator: string,
  byDate: boolean,
  palette: Palette,
): Figure {
  const axis = timeAxis(
    history,
    all.flatMap(({ strip }) => strip.points),
    byDate,
  );
  const rows = all.map(({ channel, strip }, row) => {
    const cells = strip.points.map((point, index) => {
      const percent = strip.percent[indicator]?.[index] ?? null;
      const change = percent === null ? '' : `${formatNumber(percent, 2)} %, `;
      const text = `<b>${escapeLabel(channelName(channel))}</b><br>${change}${point.assessment}<br>${whenText(point)}`;
      return { point, row, x: axis.at(point, index), percent, text };
    });
    // Of several measurements at one time, only one can be drawn.
    return cells.filter((cell, index) => cell.x !== cells[index + 1]?.x);
  });
  const roomy = rows.length <= MOST_ROOMY_ROWS;
  const colours = changeColours(
    rows.flat().map(({ percent }) => percent),
    2 * history.rules.thresholdPercent,
    'Change (%)',
    palette,
  );
  const half = roomy ? 0.46 : 0.5;
  const maps = rows.map((cells, row) => ({
    ...colours,
    x: cells.map(({ x }) => x),
    y: [row - half, row + half],
    z: [cells.map(({ percent }) => percent)],
    customdata: [cells.map(({ point }) => point.measurementId)],
    text: [cells.map(({ text }) => text)],
    hovertemplate: '%{text}<extra></extra>',
    showscale: row === 0,
  }));
  const marks = (roomy ? MARKED : []).map((status): Trace => {
    const cells = rows.flatMap((row) =>
      row.filter(
        ({ point }, index) =>
          point.assessment === status &&
          (status === 'unreliable' || index % Math.ceil(row.length / MOST_MARKS_PER_ROW) === 0),
      ),
    );
    return {
      type: 'scatter',
      mode: 'markers',
      name: MARKS[status].name,
      showlegend: true,
      x: cells.map(({ x }) => x),
      y: cells.map(({ row }) => row),
      customdata: cells.map(({ point }) => point.measurementId),
      text: cells.map(({ text }) => text),
      hovertemplate: '%{text}<extra></extra>',
      marker: { symbol: MARKS[status].symbol, size: markSize(MARKS[status].symbol), color: palette.ink },
    };
  });
  const named = all
    .map(({ channel }, row) => ({ channel, row }))
    .filter(({ row }) => row % Math.ceil(all.length / MOST_NAMES) === 0);
  return {
    // Plotly's types know no two-dimensional text.
    data: [...(maps as unknown as Trace[]), ...marks],
    layout: {
      xaxis: { ...axis.layout, showgrid: false },
      yaxis: {
        range: [rows.length - 0.5, -0.5],
        showgrid: false,
        tickvals: named.map(({ row }) => row),
        ticktext: named.map(({ channel }) => escapeLabel(channelName(channel).slice(0, 24))),
      },
    },
  };
}
