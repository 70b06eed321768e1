import type { Trace } from './figure';
import { areaTrace, type Band, scaled } from './traces';

type Point = [x: number, y: number];

interface ComplexBand {
  realOhm: Band;
  imagOhm: Band;
  correlation: number[];
}

interface BandOptions {
  /** Moves the band along the real axis. */
  offsetOhm?: number;
  /** Whether to draw it at the frequency of this position. */
  keep?: (at: number) => boolean;
}

const CORNERS = 24;

/** The outline that reaches the ends of the 95 % interval in every direction, at one frequency. */
function ellipse({ realOhm, imagOhm, correlation }: ComplexBand, at: number): Point[] {
  const along = (band: Band, share: number) => {
    const median = band.median[at] ?? 0;
    return median + Math.abs(share) * (((share > 0 ? band.q975 : band.q025)[at] ?? 0) - median);
  };
  const tilt = Math.acos(Math.max(-1, Math.min(1, correlation[at] ?? 0)));
  return Array.from({ length: CORNERS }, (_, corner) => {
    const angle = (2 * Math.PI * corner) / CORNERS;
    return [along(realOhm, Math.cos(angle)), -along(imagOhm, Math.cos(angle - tilt))];
  });
}

/** Andrew's monotone chain; anticlockwise. */
function convexHull(points: Point[]): Point[] {
  const half = (ordered: Point[]) => {
    const chain: Point[] = [];
    for (const point of ordered) {
      while (turnsRight(chain.at(-2), chain.at(-1), point)) chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  const ordered = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  return [...half(ordered), ...half(ordered.toReversed())];
}

function turnsRight(a: Point | undefined, b: Point | undefined, c: Point): boolean {
  return a !== undefined && b !== undefined && (b[0] - a[0]) * (c[1] - a[1]) <= (b[1] - a[1]) * (c[0] - a[0]);
}

/** Convex pieces, in (Re Z, −Im Z), whose union is the area that the ellipse sweeps from frequency to frequency. */
export function sweptPieces(band: ComplexBand): Point[][] {
  const ellipses = band.correlation.map((_, at) => ellipse(band, at));
  return ellipses.slice(1).map((next, at) => convexHull([...(ellipses[at] ?? []), ...next]));
}

/**
 * A 95 % band in the Nyquist plane. An outline at either side of the curve would knot where the curve turns or
 * stalls; pieces of one winding in one SVG path are filled as their union.
 */
export function nyquistBand(
  band: ComplexBand,
  factor: number,
  colour: string,
  opacity: number,
  { offsetOhm = 0, keep = () => true }: BandOptions = {},
): Trace {
  const corners = sweptPieces(band)
    .filter((_, at) => keep(at) && keep(at + 1))
    .flatMap((piece): Point[] => [...piece, [Number.NaN, Number.NaN]]);
  const x = corners.map(([real]) => (real + offsetOhm) * factor);
  const y = corners.map(([, minusImaginary]) => minusImaginary * factor);
  return { ...areaTrace(x, y, colour, opacity), line: { width: 0, simplify: false } };
}

/** The line through a band's medians. */
export function nyquistMedian(
  { realOhm, imagOhm }: ComplexBand,
  factor: number,
  { offsetOhm = 0, keep = () => true }: BandOptions = {},
): Trace {
  const kept = (values: number[]) => values.filter((_, at) => keep(at));
  return {
    type: 'scatter',
    mode: 'lines',
    x: kept(realOhm.median).map((real) => (real + offsetOhm) * factor),
    y: scaled(kept(imagOhm.median), -factor),
    hoverinfo: 'skip',
  };
}
