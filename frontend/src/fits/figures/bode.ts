import { extent, frequencyAxis, linearAxis, logAxis } from '../../charts/axes';
import type { Figure, Trace } from '../../charts/figure';
import { escapeLabel } from '../../charts/labels';
import type { Palette } from '../../charts/palette';
import { bandTraces, type SpectrumPoints, scaled } from '../../charts/traces';
import { formatQuantity, siScale } from '../../ui/format';
import { type CloseUp, coreRange, countOutside, offScaleNote } from './closeUp';
import { bandOpacity, type DrawnFit, NEW_MEASUREMENT, NEW_MEASUREMENT_OPACITY } from './drawn';
import { type MarkedSpectrum, pick, pointTraces } from './points';

/** A modulus that spans more than this gets a logarithmic axis. */
const LINEAR_SPAN = 30;

const modulus = ({ zRealOhm, zImagOhm }: SpectrumPoints) =>
  zRealOhm.map((real, point) => Math.hypot(real, zImagOhm[point] ?? 0));
const phaseDeg = ({ zRealOhm, zImagOhm }: SpectrumPoints) =>
  zRealOhm.map((real, point) => (Math.atan2(zImagOhm[point] ?? 0, real) * 180) / Math.PI);

export function bodeFigure(spectrum: MarkedSpectrum, fits: DrawnFit[], palette: Palette, closeUp?: CloseUp): Figure {
  const [smallest, largest] = extent(modulus(spectrum));
  const logarithmic = largest > LINEAR_SPAN * smallest;
  const scale = logarithmic ? { factor: 1, unit: 'Ω' } : siScale(largest, 'Ω');

  const core = closeUp ? pick(spectrum, closeUp.core) : spectrum;
  const modulusRange = logarithmic ? undefined : coreRange(modulus(core), modulus(spectrum));
  const phaseRange = coreRange(phaseDeg(core), phaseDeg(spectrum));

  function panel(quantity: 'modulusOhm' | 'phaseDeg', measure: typeof modulus, factor: number, unit: string): Trace[] {
    const lines = fits.flatMap(({ fit, curves: { curve, newMeasurement } }, index) => {
      const style = { colour: fit.colour(palette), factor, dash: fit.dash };
      const own = bandTraces(curve.frequencyHz, curve[quantity], {
        ...style,
        name: escapeLabel(fit.label),
        opacity: bandOpacity(index === 0),
      });
      const [wide] = bandTraces(curve.frequencyHz, newMeasurement[quantity], {
        ...style,
        name: NEW_MEASUREMENT,
        opacity: NEW_MEASUREMENT_OPACITY,
      });
      return index === 0 ? [{ ...wide, name: NEW_MEASUREMENT, showlegend: true, legendrank: 1001 }, ...own] : own;
    });
    const points = pointTraces(spectrum, palette, (some) => ({
      type: 'scatter',
      mode: 'markers',
      x: some.frequencyHz,
      y: measure(some).map((value) => value * factor),
      text: some.frequencyHz.map((frequency) => formatQuantity(frequency, 'Hz')),
      hovertemplate: `<b>%{text}</b><br>%{y:.4~g}${unit}<extra></extra>`,
    }));
    return [...lines, ...points];
  }

  return {
    data: [
      ...panel('modulusOhm', modulus, scale.factor, ` ${scale.unit}`).map((trace) => ({ ...trace, yaxis: 'y2' })),
      ...panel('phaseDeg', phaseDeg, -1, '°').map((trace) => ({ ...trace, showlegend: false })),
    ],
    layout: {
      showlegend: true,
      annotations: [
        ...offScaleNote(countOutside(modulus(spectrum), modulusRange)),
        ...offScaleNote(countOutside(phaseDeg(spectrum), phaseRange), 0.48),
      ],
      xaxis: { ...frequencyAxis(), mirror: 'all' },
      yaxis: {
        ...linearAxis('−Phase', '°'),
        domain: [0, 0.48],
        range: phaseRange && scaled(phaseRange, -1).toReversed(),
        zeroline: true,
      },
      yaxis2: {
        ...(logarithmic ? logAxis : linearAxis)('|<i>Z</i>|', scale.unit),
        domain: [0.52, 1],
        range: modulusRange && scaled(modulusRange, scale.factor),
      },
    },
  };
}
