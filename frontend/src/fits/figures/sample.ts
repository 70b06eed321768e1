import type { Schema } from '../../api/client';
import { extent } from '../../charts/axes';
import type { Figure, Trace } from '../../charts/figure';
import { escapeLabel, parameterLabel } from '../../charts/labels';
import { divergingScale, type Palette } from '../../charts/palette';
import type { Panel } from '../../charts/panels';
import { scaled } from '../../charts/traces';
import type { ShownFit } from '../shown';
import { parameterAxis } from './parameterAxis';

interface FitSample {
  fit: ShownFit;
  sample: Schema<'PosteriorSample'>;
}

const SYMBOLS = ['circle', 'cross', 'triangle-up', 'square', 'diamond'];

/** Cells lie at whole numbers, which are positions in the sample's names. */
export function correlationFigure(
  { names, correlation }: Schema<'PosteriorSample'>,
  parameters: Record<string, Schema<'ParameterSummary'>>,
  palette: Palette,
  widthPx: number,
): Figure {
  // On a phone the colour bar goes above, and the labels shrink to the cells.
  const narrow = widthPx < 480;
  const cellPx = (Math.min(widthPx, 500) - 80) / names.length;
  const axis = {
    tickvals: names.map((_, index) => index),
    ticktext: names.map((name) => parameterLabel(name, parameters[name]?.quantity)),
    tickfont: { size: Math.min(12, Math.floor(0.75 * cellPx)) },
    showgrid: false,
    constrain: 'domain' as const,
    fixedrange: true,
  };
  const heatmap: Trace = {
    type: 'heatmap',
    z: correlation,
    zmin: -1,
    zmax: 1,
    xgap: 1,
    ygap: 1,
    colorscale: divergingScale(palette),
    colorbar: {
      title: { text: 'Rank correlation', side: narrow ? 'top' : 'right' },
      orientation: narrow ? 'h' : 'v',
      thickness: 12,
      outlinewidth: 0,
      dtick: 0.5,
    },
    hovertemplate: '%{x} and %{y}: %{z:.2f}<extra></extra>',
  };
  return {
    data: [heatmap],
    layout: { xaxis: { ...axis, tickangle: -90 }, yaxis: { ...axis, autorange: 'reversed', scaleanchor: 'x' } },
  };
}

export function pairFigure(samples: FitSample[], [xName, yName]: [string, string], palette: Palette): Figure {
  const withBoth = samples.filter(({ sample }) => sample.names.includes(xName) && sample.names.includes(yName));
  const axisOf = (name: string) =>
    parameterAxis(
      name,
      withBoth[0]?.fit.parameters[name],
      extent(withBoth.flatMap(({ sample }) => sample.draws[name] ?? [])),
    );
  const [x, y] = [axisOf(xName), axisOf(yName)];
  const data = withBoth.map(
    ({ fit, sample }, index): Trace => ({
      type: 'scatter',
      mode: 'markers',
      name: escapeLabel(fit.label),
      x: scaled(sample.draws[xName] ?? [], x.factor),
      y: scaled(sample.draws[yName] ?? [], y.factor),
      marker: { color: fit.colour(palette), size: 4, opacity: 0.45, symbol: SYMBOLS[index % SYMBOLS.length] },
      hoverinfo: 'skip',
    }),
  );
  return { data, layout: { xaxis: x.axis, yaxis: y.axis, showlegend: true, legend: { itemsizing: 'constant' } } };
}

export function tracePanel(name: string, { fit, sample }: FitSample, palette: Palette): Panel {
  const draws = sample.draws[name] ?? [];
  const { axis, factor } = parameterAxis(name, fit.parameters[name], extent(draws));
  const length = draws.length / sample.chains;
  const traces = Array.from(
    { length: sample.chains },
    (_, chain): Trace => ({
      type: 'scatter',
      mode: 'lines',
      name: `Chain ${chain + 1}`,
      y: scaled(draws.slice(chain * length, (chain + 1) * length), factor),
      line: { color: palette.series(chain), width: 0.8 },
      opacity: 0.8,
      hoverinfo: 'skip',
    }),
  );
  return { traces, xaxis: { title: { text: 'Draw (thinned)' } }, yaxis: axis };
}
