import type { Schema } from '../../api/client';
import { extent, linearAxis } from '../../charts/axes';
import type { Palette } from '../../charts/palette';
import type { Panel } from '../../charts/panels';
import { bandTraces } from '../../charts/traces';
import type { ShownFit } from '../shown';
import { parameterAxis } from './parameterAxis';

/** The ELBO, then each parameter's mean and spread, against the step. */
export function optimisationPanels(
  fit: ShownFit,
  { step, elbo, mean, sd }: Schema<'Optimisation'>,
  palette: Palette,
): Panel[] {
  const colour = fit.colour(palette);
  const xaxis = linearAxis('Step', '');
  const parameters = Object.entries(mean).map(([name, means]): Panel => {
    const { axis, factor } = parameterAxis(name, fit.parameters[name], extent(means));
    const offset = (sign: number) => means.map((value, at) => value + sign * (sd[name]?.[at] ?? 0));
    const band = { median: means, q025: offset(-1), q975: offset(1) };
    return {
      traces: bandTraces(step, band, { colour, factor, name: 'Mean, with one standard deviation shaded' }),
      xaxis,
      yaxis: axis,
    };
  });
  const objective: Panel = {
    traces: [
      { type: 'scatter', mode: 'lines', x: step, y: elbo, line: { color: palette.ink, width: 1.75 }, hoverinfo: 'x+y' },
    ],
    xaxis,
    yaxis: linearAxis('ELBO', 'nat'),
  };
  return [objective, ...parameters];
}
