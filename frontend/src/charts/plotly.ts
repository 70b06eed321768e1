import type { Config } from 'plotly.js';
import { type FigureBuilder, styled } from './figure';
import { LIGHT } from './palette';

/** Plotly is most of the frontend's code, so it loads with the first chart. */
export async function loadPlotly() {
  return (await import('plotly.js-cartesian-dist-min')).default;
}

export const CONFIG: Partial<Config> & { showSendToCloud: boolean } = {
  // Plotly would otherwise offer to send confidential data to its maker's cloud.
  showSendToCloud: false,
  displaylogo: false,
  displayModeBar: false,
  showTips: false,
};

/** 800 px at this scale print 17 cm wide at about 480 dpi. */
const PNG_SCALE = 4;

/** Saves a figure on white, whatever the page's theme. */
export async function download(
  build: FigureBuilder,
  format: 'svg' | 'png',
  size: { width: number; height: number },
  name: string,
): Promise<void> {
  const plotly = await loadPlotly();
  const link = document.createElement('a');
  link.href = await plotly.toImage(styled(build(LIGHT, size.width), LIGHT), {
    format,
    ...size,
    scale: format === 'png' ? PNG_SCALE : 1,
  });
  link.download = `${name.replace(/[^\p{L}\p{N}]+/gu, '-').replace(/^-|-$/g, '')}.${format}`;
  link.click();
}
