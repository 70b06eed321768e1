import type { Trace } from '../../charts/figure';
import type { Palette } from '../../charts/palette';
import { measuredMarker, type SpectrumPoints } from '../../charts/traces';

type PointRole = 'fitted' | 'discounted' | 'left-out';

/** A spectrum, with what a fit made of each point. */
export interface MarkedSpectrum extends SpectrumPoints {
  roles: PointRole[];
}

export function markPoints(
  spectrum: SpectrumPoints,
  isLeftOut: (point: number) => boolean,
  discounted: readonly number[],
): MarkedSpectrum {
  const wild = new Set(discounted);
  const roleOf = (point: number): PointRole => {
    if (isLeftOut(point)) return 'left-out';
    return wild.has(point) ? 'discounted' : 'fitted';
  };
  const { frequencyHz, zRealOhm, zImagOhm } = spectrum;
  return { frequencyHz, zRealOhm, zImagOhm, roles: frequencyHz.map((_, point) => roleOf(point)) };
}

export function pointsWith(spectrum: MarkedSpectrum, role: PointRole): number[] {
  return spectrum.roles.flatMap((own, point) => (own === role ? [point] : []));
}

export function pick({ frequencyHz, zRealOhm, zImagOhm }: SpectrumPoints, points: number[]): SpectrumPoints {
  const from = (values: number[]) => points.map((point) => values[point] ?? Number.NaN);
  return { frequencyHz: from(frequencyHz), zRealOhm: from(zRealOhm), zImagOhm: from(zImagOhm) };
}

export function roleStyle(role: PointRole, palette: Palette): Trace {
  const styles: Record<PointRole, Trace> = {
    fitted: { name: 'Measured', marker: measuredMarker(palette) },
    discounted: {
      name: 'Discounted as wild',
      marker: { symbol: 'diamond-open', size: 7, color: palette.flagged, line: { width: 1.4 } },
    },
    'left-out': { name: 'Left out', marker: { symbol: 'x-thin', size: 6, line: { width: 1.4, color: palette.muted } } },
  };
  return { ...styles[role], legendgroup: role, legendrank: 1 };
}

/** One trace for each role that occurs. A click on a point gives its position in the spectrum as customdata. */
export function pointTraces(
  spectrum: MarkedSpectrum,
  palette: Palette,
  draw: (points: SpectrumPoints) => Trace,
): Trace[] {
  return (['fitted', 'discounted', 'left-out'] as const).flatMap((role) => {
    const points = pointsWith(spectrum, role);
    return points.length === 0
      ? []
      : [{ ...draw(pick(spectrum, points)), ...roleStyle(role, palette), customdata: points }];
  });
}
