import { extent, linearAxis, logAxis } from '../charts/axes';
import type { Figure, Trace } from '../charts/figure';
import { escapeLabel } from '../charts/labels';
import type { Palette } from '../charts/palette';
import { areaTrace, bandTraces } from '../charts/traces';
import type { PlottedFit } from '../fits/shown';
import { formatQuantity, siScale } from '../ui/format';
import type { CircuitDrt, Drt } from './queries';

export const TAU_AXIS = logAxis('Time constant <i>τ</i>', 's');

function heightOhm(drt: Drt, tauS: number): number {
  const above = drt.tauS.findIndex((tau) => tau >= tauS);
  return Math.max(drt.median[above] ?? 0, drt.median[above - 1] ?? 0);
}

/** The top of an axis that suits the second tallest peak; undefined unless the tallest dwarfs it. */
export function enlargedTopOhm(drt: Drt): number | undefined {
  const [tallest, second] = drt.peaks.map(({ tauS }) => heightOhm(drt, tauS)).sort((a, b) => b - a);
  return tallest && second && tallest > 3 * second ? 1.6 * second : undefined;
}

/** What the measured range shows decides the scale: the band beyond it, and an ideal arc's spike, can be huge. */
function verticalRange(drt: Drt, circuit: CircuitDrt | undefined): [number, number] {
  const measured = ({ tauS }: { tauS: number[] }, values: number[]) =>
    values.filter((_, index) => (tauS[index] ?? 0) >= drt.minMeasuredTauS && (tauS[index] ?? 0) <= drt.maxMeasuredTauS);
  const top = Math.min(extent(measured(drt, drt.q975))[1], 1.6 * extent(measured(drt, drt.median))[1]);
  const [low, high] = circuit ? extent(measured(circuit, circuit.median)) : [0, 0];
  return [1.1 * Math.max(-top, Math.min(0, low)), 1.12 * Math.max(top, Math.min(high, 1.5 * top))];
}

export function drtFigure(
  drt: Drt,
  circuit: (CircuitDrt & { fit: PlottedFit }) | undefined,
  topOhm: number | undefined,
  palette: Palette,
): Figure {
  const range = verticalRange(drt, circuit);
  const { factor, unit } = siScale(range[1], 'Ω');
  const [bottom, top] = [range[0] * factor, (topOhm ?? range[1]) * factor];
  const [shortestS, longestS] = extent(drt.tauS);
  const unmeasured = (from: number, to: number, showlegend: boolean): Trace => ({
    ...areaTrace([from, to, to, from], [bottom, bottom, top, top], palette.muted, 0.14),
    name: 'Not measured',
    legendgroup: 'unmeasured',
    showlegend,
  });
  const peaks: Trace = {
    type: 'scatter',
    mode: 'text+markers',
    showlegend: false,
    cliponaxis: false,
    x: drt.peaks.map(({ tauS }) => tauS),
    y: drt.peaks.map(({ tauS }) => Math.min(top, heightOhm(drt, tauS) * factor)),
    text: drt.peaks.map((_, index) => `P${index + 1}`),
    textposition: 'top left',
    marker: { size: 6, color: palette.ink },
    hovertext: drt.peaks.map(
      (peak) => `${formatQuantity(peak.resistanceOhm, 'Ω')} at ${formatQuantity(peak.tauS, 's')}`,
    ),
    hovertemplate: '<b>%{text}</b>: %{hovertext}<extra></extra>',
  };
  return {
    data: [
      unmeasured(shortestS, drt.minMeasuredTauS, false),
      unmeasured(drt.maxMeasuredTauS, longestS, true),
      ...bandTraces(drt.tauS, drt, { colour: palette.estimate, name: 'From the spectrum, 95 % band', factor }),
      ...(circuit
        ? bandTraces(circuit.tauS, circuit, {
            colour: circuit.fit.colour(palette),
            name: `Fitted circuit (${escapeLabel(circuit.fit.label)})`,
            factor,
            dash: 'dash',
            opacity: 0.15,
          })
        : []),
      peaks,
    ],
    layout: {
      xaxis: { ...TAU_AXIS, range: [Math.log10(shortestS), Math.log10(longestS)] },
      yaxis: { ...linearAxis('<i>γ</i>(ln <i>τ</i>)', unit), range: [bottom, top] },
    },
  };
}
