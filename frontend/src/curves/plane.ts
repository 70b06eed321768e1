import { extent } from '../charts/axes';
import type { SpectrumPoints } from '../charts/traces';
import { arcFrame, type Frame } from '../fits/figures/frame';
import { type MarkedSpectrum, markPoints, pick, pointsWith } from '../fits/figures/points';
import type { Curve } from './queries';

/** For the Nyquist plane. A curve states no correlation of Re Z with Im Z, so its band is drawn without one. */
export function complexBand({ frequencyHz, zRealOhm, zImagOhm }: Curve) {
  return { realOhm: zRealOhm, imagOhm: zImagOhm, correlation: frequencyHz.map(() => 0) };
}

/** The window on the points that count and on the band; none where it would hide no point. */
export function frameOf(curve: Curve, spectrum: MarkedSpectrum): Frame | undefined {
  const used = pick(spectrum, pointsWith(spectrum, 'fitted'));
  const [left, right] = extent([...used.zRealOhm, ...curve.zRealOhm.q025, ...curve.zRealOhm.q975]);
  const [low, high] = extent([0, ...used.zImagOhm, ...curve.zImagOhm.q025, ...curve.zImagOhm.q975]);
  const margin = 0.07 * Math.max(right - left, high - low);
  const hidden = spectrum.zRealOhm.filter((real, point) => {
    const imag = spectrum.zImagOhm[point] ?? 0;
    return Math.max(left - real, real - right, low - imag, imag - high) > margin;
  }).length;
  const frame: Frame = { x: [left - margin, right + margin], y: [-high - margin, margin - low], hidden };
  return arcFrame(spectrum) ?? (hidden > 0 ? frame : undefined);
}

/** Each point as the curve took it: used, wild, or left out by hand or beyond the usable range. */
export function markedBy(curve: Curve, spectrum: SpectrumPoints): MarkedSpectrum {
  if (!curve.usable) return markPoints(spectrum, () => false, []);
  const seen = new Set(curve.points.index);
  const [lowestHz, highestHz] = [curve.frequencyHz[0] ?? 0, curve.frequencyHz.at(-1) ?? 0];
  const isLeftOut = (point: number) => {
    const hertz = spectrum.frequencyHz[point] ?? 0;
    return !seen.has(point) || hertz < lowestHz || hertz > highestHz;
  };
  return markPoints(spectrum, isLeftOut, curve.points.wild);
}
