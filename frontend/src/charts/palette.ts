import type { Dash } from 'plotly.js';
/**
 * Every colour of every chart, by meaning. The hues follow Okabe and Ito and Paul Tol, whose sets colour-blind readers
 * can tell apart; dashes and marker shapes repeat each distinction.
 */
export interface Palette {
  background: string;
  grid: string;
  /** Text, axes and measured points. */
  ink: string;
  /** What stands back: priors, guide lines, and values that the data do not determine. */
  muted: string;
  /** An estimate whose method does not matter, as in a history. */
  estimate: string;
  /** A point that was discounted or is at fault. */
  flagged: string;
  method: Record<'vb' | 'mcmc' | 'vb-mean-field', string>;
  status: Record<'pending' | 'baseline' | 'normal' | 'watch' | 'changed' | 'unreliable', string>;
  /** Arc 1, the fastest, is at index 0. */
  arc: (index: number) => string;
  /** For things told apart only by a legend: chains, channels, compared measurements. */
  series: (index: number) => string;
}

function cycle<Item>(...items: [Item, ...Item[]]): (index: number) => Item {
  return (index) => items[index % items.length] ?? items[0];
}

/** Repeats what colour says about overlaid lines. With five dashes and eight colours, forty lines all differ. */
export const dashOf = cycle<Dash>('solid', 'dash', 'dot', 'dashdot', 'longdash');

export const LIGHT: Palette = {
  background: '#ffffff',
  grid: '#e9ecf0',
  ink: '#1a2029',
  muted: '#7b8491',
  estimate: '#33507a',
  flagged: '#c0122e',
  method: { vb: '#0072b2', mcmc: '#dd7400', 'vb-mean-field': '#882255' },
  status: {
    pending: '#a9b0ba',
    baseline: '#58616e',
    normal: '#009e73',
    watch: '#d4a800',
    changed: '#c0122e',
    unreliable: '#b06fc0',
  },
  arc: cycle('#aa4499', '#2f9c8b', '#8f8f24', '#332288', '#cc6677', '#7a4a21'),
  series: cycle('#4477aa', '#ee6677', '#661100', '#332288', '#e69f00', '#9a8cf0', '#997700', '#882255'),
};

export const DARK: Palette = {
  background: '#1b2027',
  grid: '#2b323c',
  ink: '#e3e7ec',
  muted: '#8d96a3',
  estimate: '#a3bce3',
  flagged: '#ff6473',
  method: { vb: '#56b4e9', mcmc: '#f59b38', 'vb-mean-field': '#cc79a7' },
  status: {
    pending: '#626b78',
    baseline: '#b4bcc8',
    normal: '#2fc79b',
    watch: '#f0d442',
    changed: '#ff6473',
    unreliable: '#cf97dd',
  },
  arc: cycle('#dc82cc', '#57c9b7', '#c4c455', '#9a8cf0', '#ee99a6', '#c99868'),
  series: cycle('#77aadd', '#44bb99', '#f0e442', '#d9f5f0', '#d55e00', '#eedd88', '#c99868', '#ccddaa'),
};

/** For ordered values, such as time or a density. */
export const SEQUENTIAL_SCALE = 'Viridis';

/** For values on either side of zero, such as a correlation or a change. Red is up. */
export function divergingScale(palette: Palette): [number, string][] {
  return [
    [0, '#3b7fc0'],
    [0.5, palette.grid],
    [1, '#d1493f'],
  ];
}

export function translucent(hexColour: string, opacity: number): string {
  const [red, green, blue] = [1, 3, 5].map((start) => Number.parseInt(hexColour.slice(start, start + 2), 16));
  return `rgba(${red},${green},${blue},${opacity})`;
}
