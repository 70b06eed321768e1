import { Box, useComputedColorScheme } from '@mantine/core';
import { useElementSize } from '@mantine/hooks';
import type { PlotDatum, PlotlyHTMLElement } from 'plotly.js';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { ErrorState } from '../ui/states';
import { type Figure, type FigureBuilder, styled } from './figure';
import { DARK, LIGHT, type Palette } from './palette';
import { CONFIG, loadPlotly } from './plotly';

export interface PlotProps {
  /** What the picture shows, for screen readers. */
  label: string;
  figure: FigureBuilder;
  height?: number | ((widthPx: number) => number);
  onPointClick?: (point: PlotDatum) => void;
}

export function usePalette(): Palette {
  return useComputedColorScheme('light', { getInitialValueInEffect: false }) === 'dark' ? DARK : LIGHT;
}

export function heightAt(height: PlotProps['height'], widthPx: number): number {
  return typeof height === 'function' ? height(widthPx) : (height ?? 360);
}

/** A bare figure that fills its container's width. Chart adds the card, the title and the export. */
export function Plot({ label, figure, height, onPointClick }: PlotProps) {
  const palette = usePalette();
  const { ref: frame, width: exactWidth } = useElementSize<HTMLDivElement>();
  const canvas = useRef<HTMLDivElement>(null);
  const drawnWidth = useRef(0);
  const [error, setError] = useState<unknown>();
  const click = useEffectEvent((point: PlotDatum) => onPointClick?.(point));
  const width = Math.floor(exactWidth);
  const heightPx = heightAt(height, width);
  // As text, an unchanged figure is not drawn again, and Plotly gets a copy that it may write into.
  const description = width > 0 ? JSON.stringify(styled(figure(palette, width), palette)) : null;

  useEffect(() => {
    const element = canvas.current;
    if (!element || !description) return undefined;
    let current = true;
    const draw = async () => {
      const plotly = await loadPlotly();
      if (!current) return;
      // Redrawn in place at another width, Plotly leaves a legend that has lost rows over the data.
      if (drawnWidth.current !== width) plotly.purge(element);
      drawnWidth.current = width;
      const { data, layout }: Figure = JSON.parse(description);
      // The user's zoom outlives new data, but not a change of what the axes show.
      const uirevision = JSON.stringify([layout.xaxis?.title, layout.yaxis?.title]);
      // On a touch screen a drag must scroll the page.
      const dragmode = window.matchMedia('(pointer: coarse)').matches ? false : 'zoom';
      const plot: PlotlyHTMLElement = await plotly.react(
        element,
        data,
        { uirevision, dragmode, ...layout, width, height: heightPx },
        CONFIG,
      );
      if (!current) return;
      plot.removeAllListeners('plotly_click');
      plot.on('plotly_click', ({ points: [point] }) => point && click(point));
      element.dataset.drawn = 'true';
    };
    draw().catch((cause) => current && setError(cause));
    return () => {
      current = false;
      delete element.dataset.drawn;
    };
  }, [description, width, heightPx]);

  useEffect(() => {
    const element = canvas.current;
    return () => {
      if (element?.hasChildNodes()) void loadPlotly().then((plotly) => plotly.purge(element));
    };
  }, []);

  return (
    <Box component="figure" ref={frame} m={0} h={heightPx} pos="relative" style={{ overflow: 'hidden' }}>
      <ErrorState error={error} />
      <div ref={canvas} role="img" aria-label={label} style={{ position: 'absolute' }} />
    </Box>
  );
}
