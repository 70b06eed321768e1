import type { Schema } from '../../api/client';
import { extent } from '../../charts/axes';
import type { Trace } from '../../charts/figure';
import { escapeLabel } from '../../charts/labels';
import { type Palette, translucent } from '../../charts/palette';
import type { Panel } from '../../charts/panels';
import { scaled } from '../../charts/traces';
import { widthRatio } from '../agreement';
import { type PlottedFit, referenceOf } from '../shown';
import { parameterAxis } from './parameterAxis';

export interface FitDensities {
  fit: PlottedFit;
  densities: Schema<'ParameterDensity'>[];
}

interface DensityOptions {
  withPriors: boolean;
  wholePrior: boolean;
  /** The value that a simulation started from. */
  truth?: number;
}

/** A spike, such as a mean-field posterior, is cut at this many times the flattest peak, which stays visible. */
const TALLEST = 2.5;

function widthNote(name: string, fits: PlottedFit[], palette: Palette): string | undefined {
  const reference = referenceOf(fits);
  const ratios = fits.flatMap((fit) => {
    const ratio = reference && fit !== reference ? widthRatio(name, fit, reference) : undefined;
    return ratio === undefined ? [] : [`<span style="color:${fit.colour(palette)}">${ratio.toFixed(2)}</span>`];
  });
  return ratios.length > 0 ? `width ratio ${ratios.join(', ')}` : undefined;
}

/** One parameter's prior, which is the first fit's, and its posterior under each fit. */
export function densityPanel(
  name: string,
  all: FitDensities[],
  { withPriors, wholePrior, truth }: DensityOptions,
  palette: Palette,
): Panel {
  const own = all.flatMap(({ fit, densities }) =>
    densities.filter((density) => density.name === name).map((density) => ({ fit, ...density })),
  );
  const prior = withPriors ? own[0]?.prior : undefined;
  const span = extent([
    ...own.flatMap(({ posterior }) => posterior.value),
    ...((wholePrior && prior?.value) || []),
    truth ?? Number.NaN,
  ]);
  const { axis, factor } = parameterAxis(name, own[0]?.fit.parameters[name], span);
  const logarithmic = axis.type === 'log';
  // On a logarithmic axis the density is per unit of log x, so that areas stay probabilities.
  const heights = ({ value, density }: Schema<'DensityCurve'>) =>
    density.map((height, at) => (logarithmic ? height * (value[at] ?? 0) : height));
  const [lowestPeak, highestPeak] = extent(own.map(({ posterior }) => extent(heights(posterior))[1]));
  const peak = Math.min(highestPeak, TALLEST * lowestPeak);
  const line = (curve: Schema<'DensityCurve'>, top: number): Trace => ({
    type: 'scatter',
    mode: 'lines',
    x: scaled(curve.value, factor),
    y: scaled(heights(curve), 1 / top),
    hoverinfo: 'skip',
  });
  const traces = own.map(
    ({ fit, posterior }, index): Trace => ({
      ...line(posterior, peak),
      name: escapeLabel(fit.label),
      // Two fills would mix into a colour that means neither.
      fill: index === 0 ? 'tozeroy' : 'none',
      fillcolor: translucent(fit.colour(palette), 0.14),
      line: { color: fit.colour(palette), width: 1.75, dash: fit.dash },
    }),
  );
  if (prior) {
    traces.push({
      ...line(prior, wholePrior ? extent(heights(prior))[1] : peak),
      name: wholePrior ? 'Prior, scaled to the same height' : 'Prior',
      line: { color: palette.muted, width: 2, dash: 'dot' },
    });
  }
  if (truth !== undefined) {
    traces.push({
      type: 'scatter',
      mode: 'lines',
      name: 'Truth',
      x: [truth * factor, truth * factor],
      y: [0, 1.1],
      line: { color: palette.ink, width: 1.5 },
      hoverinfo: 'skip',
    });
  }
  return {
    traces,
    xaxis: {
      ...axis,
      range: logarithmic ? span.map(Math.log10) : scaled(span, factor),
      mirror: false,
      showgrid: false,
    },
    yaxis: { range: [-0.02, 1.1], visible: false, fixedrange: true },
    note: withPriors
      ? widthNote(
          name,
          own.map(({ fit }) => fit),
          palette,
        )
      : undefined,
  };
}
