import type { Annotations } from 'plotly.js';
import { extent, nyquistHeight } from '../../charts/axes';
import type { Palette } from '../../charts/palette';
import { formatNumber, formatQuantity, type Scale } from '../../ui/format';
import type { Frame } from './frame';
import { type MarkedSpectrum, pointsWith } from './points';

const CLEARANCE_PX = 70;
const LEADER_PX = 24;
const LABEL_PX = { width: 48, height: 22 };
/** What axes and legend take of a chart's width and height. */
const MARGINS_PX = { width: 80, height: 120 };

/** Labels the point nearest to each decade, as printed Nyquist plots do, wherever there is room. */
export function frequencyMarks(
  spectrum: MarkedSpectrum,
  frame: Frame | undefined,
  scale: Scale,
  palette: Palette,
  widthPx: number,
): Partial<Annotations>[] {
  const points = pointsWith(spectrum, 'fitted')
    .map((point) => ({
      frequencyHz: spectrum.frequencyHz[point] ?? 0,
      x: spectrum.zRealOhm[point] ?? 0,
      y: -(spectrum.zImagOhm[point] ?? 0),
    }))
    .toSorted((a, b) => a.frequencyHz - b.frequencyHz);
  const [left, right] = frame?.x ?? extent(spectrum.zRealOhm);
  const [bottom, top] = frame?.y ?? extent(spectrum.zImagOhm.map((value) => -value));
  const heightPx = nyquistHeight([left, right], [bottom, top])(widthPx);
  const pxPerOhm = Math.min(
    (widthPx - MARGINS_PX.width) / (right - left),
    (heightPx - MARGINS_PX.height) / (top - bottom),
  );
  const placed: typeof points = [];
  const marks: Partial<Annotations>[] = [];
  const offDecade = (index: number) => {
    const exponent = Math.log10(points[index]?.frequencyHz ?? Number.NaN);
    return Math.abs(exponent - Math.round(exponent));
  };
  points.forEach((point, index) => {
    const nearest =
      offDecade(index) < 0.15 &&
      !(offDecade(index - 1) < offDecade(index)) &&
      !(offDecade(index + 1) < offDecade(index));
    const crowded = placed.some((other) => Math.hypot(other.x - point.x, other.y - point.y) * pxPerOhm < CLEARANCE_PX);
    if (!nearest || crowded || point.y < bottom) return;

    // The label stands off at a right angle to the curve, on the outside of an arc.
    const [lower, higher] = [points[index - 2] ?? point, points[index + 2] ?? point];
    const angle = Math.atan2(lower.y - higher.y, lower.x - higher.x);
    const [ax, ay] = [-1.6 * LEADER_PX * Math.sin(angle), -LEADER_PX * Math.cos(angle)];
    const covers = (other: typeof point) =>
      Math.abs((other.x - point.x) * pxPerOhm - ax) < LABEL_PX.width / 2 &&
      Math.abs((point.y - other.y) * pxPerOhm - ay) < LABEL_PX.height / 2;
    if (points.some(covers)) return;
    placed.push(point);
    marks.push({
      text:
        point.frequencyHz > 0.05 && point.frequencyHz < 500
          ? `${formatNumber(point.frequencyHz, 2)} Hz`
          : formatQuantity(point.frequencyHz, 'Hz', 2),
      x: point.x * scale.factor,
      y: point.y * scale.factor,
      ax,
      ay,
      arrowhead: 0,
      arrowwidth: 0.75,
      arrowcolor: palette.muted,
      standoff: 4,
      font: { size: 11 },
    });
  });
  return marks;
}
