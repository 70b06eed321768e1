import type { Data, Layout, LayoutAxis, PlotData } from 'plotly.js';
import type { Palette } from './palette';

export type Trace = Partial<PlotData>;
export type Axis = Partial<LayoutAxis>;

export interface Figure {
  data: Data[];
  layout: Partial<Layout>;
}

/** Draws in the given colours: the page's on screen, and the light ones for export. */
export type FigureBuilder = (palette: Palette, widthPx: number) => Figure;

/** A typeface that every drawing program has, so that an exported figure looks as it did on the page. */
const FONT = 'Arial, Helvetica, "Liberation Sans", sans-serif';

/** Puts the house style under a figure's own layout. */
export function styled({ data, layout }: Figure, palette: Palette): Figure {
  const axis: Axis = {
    automargin: true,
    showline: true,
    mirror: true,
    linecolor: palette.muted,
    ticks: 'outside',
    ticklen: 4,
    tickcolor: palette.muted,
    gridcolor: palette.grid,
    zeroline: false,
    zerolinecolor: palette.muted,
    exponentformat: 'power',
    title: { standoff: 8, font: { size: 14 } },
  };
  const colorbar = { title: { font: { size: 14 } } };
  const house: Partial<Layout> = {
    font: { family: FONT, size: 13, color: palette.ink },
    paper_bgcolor: palette.background,
    plot_bgcolor: palette.background,
    colorway: Array.from({ length: 8 }, (_, index) => palette.series(index)),
    margin: { l: 56, r: 16, t: 12, b: 48 },
    legend: { orientation: 'h', x: 0, y: 1.02, yanchor: 'bottom', font: { size: 12 }, tracegroupgap: 0 },
    hovermode: 'closest',
    hoverlabel: { bgcolor: palette.background, bordercolor: palette.muted, font: { family: FONT, color: palette.ink } },
    xaxis: axis,
    yaxis: axis,
  };
  return {
    data,
    layout: {
      ...layout,
      template: { layout: house, data: { heatmap: [{ colorbar }], scatter: [{ marker: { colorbar } }] } },
    },
  };
}
