import type { Figure, Trace } from '../../charts/figure';
import { escapeLabel } from '../../charts/labels';
import { divergingScale, type Palette } from '../../charts/palette';
import { formatNumber } from '../../ui/format';
import { percentFromBaseline } from '../indicators';
import { seriesName, whenText } from '../naming';
import type { History } from '../queries';
import { timeAxis } from '../timeAxis';
import { MARKS, markSize } from './marks';

const MARKED = ['changed', 'unreliable'] as const;
const MAX_MARKS_PER_ROW = 100;

export function cellsHeight(history: History): number {
  return 110 + history.series.length * (history.series.length > 20 ? 16 : 28);
}

/** One row for each series, coloured by an indicator's change from its baseline. Rows keep their own times. */
export function cellsFigure(history: History, indicator: string, byDate: boolean, palette: Palette): Figure {
  const axis = timeAxis(
    history,
    history.series.flatMap((series) => series.points),
    byDate,
  );
  const rows = history.series.map((series, row) => {
    const percent = percentFromBaseline(series, indicator);
    const cells = series.points.map((point, index) => ({
      point,
      row,
      x: axis.at(point, index),
      percent: percent[index] ?? null,
    }));
    // Of several measurements at one time, only one can be drawn.
    return cells.filter((cell, index) => cell.x !== cells[index + 1]?.x);
  });
  const largest = rows.flat().reduce((most, { percent }) => Math.max(most, Math.abs(percent ?? 0)), 0);
  const reach = Math.max(2 * history.rules.thresholdPercent, largest);
  const maps = rows.map((cells, row) => ({
    type: 'heatmap',
    x: cells.map(({ x }) => x),
    y: [row - 0.46, row + 0.46],
    z: [cells.map(({ percent }) => percent)],
    customdata: [cells.map(({ point }) => point.measurementId)],
    text: [
      cells.map(({ point, percent }) => `<b>${formatNumber(percent, 2)} %</b>, ${point.status}<br>${whenText(point)}`),
    ],
    hovertemplate: '%{text}<extra></extra>',
    hoverongaps: false,
    colorscale: divergingScale(palette),
    zmin: -reach,
    zmax: reach,
    showscale: row === 0,
    colorbar: { title: { text: 'Change (%)', side: 'right' }, thickness: 12, outlinewidth: 0 },
  }));
  const marks = MARKED.map((status): Trace => {
    const cells = rows.flatMap((row) => {
      const marked = row.filter(({ point }) => point.status === status);
      return marked.filter((_, index) => index % Math.ceil(marked.length / MAX_MARKS_PER_ROW) === 0);
    });
    return {
      type: 'scatter',
      mode: 'markers',
      name: MARKS[status].name,
      showlegend: true,
      x: cells.map(({ x }) => x),
      y: cells.map(({ row }) => row),
      customdata: cells.map(({ point }) => point.measurementId),
      text: cells.map(
        ({ point, percent }) =>
          `<b>${MARKS[status].name}</b>${percent === null ? '' : `, ${formatNumber(percent, 2)} %`}<br>${whenText(point)}`,
      ),
      hovertemplate: '%{text}<extra></extra>',
      marker: { symbol: MARKS[status].symbol, size: markSize(MARKS[status].symbol), color: palette.ink },
    };
  });
  return {
    // Plotly's types know no two-dimensional text.
    data: [...(maps as unknown as Trace[]), ...marks],
    layout: {
      xaxis: { ...axis.layout, showgrid: false },
      yaxis: {
        range: [rows.length - 0.5, -0.5],
        showgrid: false,
        tickvals: rows.map((_, row) => row),
        ticktext: history.series.map((series) =>
          escapeLabel(seriesName(series, history).replace(' fuel utilisation', '').slice(0, 40)),
        ),
      },
    },
  };
}
