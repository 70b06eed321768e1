import type { Annotations, Layout } from 'plotly.js';
import type { Axis, Figure, Trace } from './figure';

export interface Panel {
  traces: Trace[];
  xaxis: Axis;
  yaxis: Axis;
  /** Small print above the panel. */
  note?: string;
}

interface PanelSizes {
  /** The narrowest that a panel with its labels may be. */
  minWidthPx: number;
  rowPx: number;
  /** Between columns: room for the labels of the y axis. */
  gapPx: number;
}

const LEGEND_PX = 52;
/** Between rows: room for the labels of the x axis and for a note. */
const ROW_GAP_PX = 76;
const BOTTOM_PX = 54;
const RIGHT_PX = 16;

function columnsAt(count: number, widthPx: number, sizes: PanelSizes): number {
  return Math.max(1, Math.min(4, count, Math.floor(widthPx / sizes.minWidthPx)));
}

export function panelsHeight(count: number, sizes: PanelSizes): (widthPx: number) => number {
  return (widthPx) =>
    LEGEND_PX + Math.max(1, Math.ceil(count / columnsAt(count, widthPx, sizes))) * sizes.rowPx - ROW_GAP_PX + BOTTOM_PX;
}

/** Small multiples in one figure, with one legend and one export. Its height is panelsHeight. */
export function panelGrid(panels: Panel[], widthPx: number, sizes: PanelSizes): Figure {
  const columns = columnsAt(panels.length, widthPx, sizes);
  const width = widthPx - sizes.gapPx - RIGHT_PX;
  const height = panelsHeight(panels.length, sizes)(widthPx) - LEGEND_PX - BOTTOM_PX;
  const columnPx = (width + sizes.gapPx) / columns;
  const axes: Record<string, Axis> = {};
  const annotations: Partial<Annotations>[] = [];
  const inLegend = new Set<string | undefined>([undefined]);
  const data = panels.flatMap((panel, index) => {
    const id = index === 0 ? '' : String(index + 1);
    const left = ((index % columns) * columnPx) / width;
    const right = Math.min(1, left + (columnPx - sizes.gapPx) / width);
    const top = 1 - (Math.floor(index / columns) * sizes.rowPx) / height;
    const bottom = Math.max(0, top - (sizes.rowPx - ROW_GAP_PX) / height);
    const small = { automargin: false, nticks: 5, tickangle: 0, tickfont: { size: 11 } };
    axes[`xaxis${id}`] = { ...small, ...panel.xaxis, domain: [left, right], anchor: `y${id}` as Axis['anchor'] };
    axes[`yaxis${id}`] = { ...small, ...panel.yaxis, domain: [bottom, top], anchor: `x${id}` as Axis['anchor'] };
    if (panel.note) {
      annotations.push({
        text: panel.note,
        xref: 'paper',
        yref: 'paper',
        x: right,
        y: top,
        xanchor: 'right',
        yanchor: 'bottom',
        showarrow: false,
        font: { size: 11 },
      });
    }
    return panel.traces.map((trace) => {
      const showlegend = trace.showlegend !== false && !inLegend.has(trace.name);
      if (showlegend) inLegend.add(trace.name);
      return { legendgroup: trace.name, ...trace, showlegend, xaxis: `x${id}`, yaxis: `y${id}` };
    });
  });
  const layout: Partial<Layout> = {
    ...axes,
    annotations,
    margin: { l: sizes.gapPx, r: RIGHT_PX, t: LEGEND_PX, b: BOTTOM_PX },
    showlegend: true,
    legend: { y: 1 + 20 / height },
  };
  return { data, layout };
}
