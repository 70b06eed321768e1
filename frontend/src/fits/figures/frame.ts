import { extent } from '../../charts/axes';
import { within } from './closeUp';
import { type MarkedSpectrum, pick, pointsWith } from './points';

/** A window on the Nyquist plane, in ohm; y is −Im Z. */
export interface Frame {
  x: [number, number];
  y: [number, number];
  /** How many points lie outside. Equal scales widen the window on screen, which may bring some back. */
  hidden: number;
}

/** An inductive tail is cut at this share of the arcs' width. */
const DEEPEST_TAIL = 0.35;
/** Points are hidden only where showing them would shrink the arcs by more than this. */
const TOLERATED_SHRINKING = 1.4;

/** The frame that shows the arcs, where wild points or a long inductive tail would squash them; else none. */
export function arcFrame(spectrum: MarkedSpectrum, core = pointsWith(spectrum, 'fitted')): Frame | undefined {
  const fitted = pick(spectrum, core);
  const capacitive = fitted.zRealOhm.filter((_, point) => (fitted.zImagOhm[point] ?? 0) <= 0);
  if (capacitive.length < fitted.zRealOhm.length / 3 || capacitive.length < 3) return undefined;
  const [left, right] = extent(capacitive);
  const [lowest, top] = extent([0, ...fitted.zImagOhm.map((value) => -value)]);
  const bottom = Math.max(lowest, -DEEPEST_TAIL * (right - left));
  const x = extent(fitted.zRealOhm.filter((_, point) => -(fitted.zImagOhm[point] ?? 0) >= bottom));
  const [allLeft, allRight] = extent(spectrum.zRealOhm);
  const [allLow, allHigh] = extent(spectrum.zImagOhm);
  // A chart is about twice as wide as high.
  const size = (width: number, height: number) => Math.max(width, 2 * height);
  const framed = size(x[1] - x[0], top - bottom);
  if (!(framed > 0) || size(allRight - allLeft, allHigh - allLow) <= TOLERATED_SHRINKING * framed) return undefined;
  const margin = 0.07 * framed;
  const frame: Omit<Frame, 'hidden'> = { x: [x[0] - margin, x[1] + margin], y: [bottom - margin, top + margin] };

  const hidden = spectrum.zRealOhm.filter(
    (real, point) => !within(real, frame.x) || !within(-(spectrum.zImagOhm[point] ?? 0), frame.y),
  );
  return { ...frame, hidden: hidden.length };
}
