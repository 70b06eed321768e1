import type { Schema } from '../api/client';
import type { Trace } from '../charts/figure';
import type { Palette } from '../charts/palette';
import { nyquistPoints, scaled } from '../charts/traces';
import type { Scale } from '../ui/format';

/** A wavelet estimate on Nyquist axes, with the 95 % interval of both parts of each point. */
export function pointsWithErrorBars(spectrum: Schema<'Spectrum'>, scale: Scale, palette: Palette): Trace {
  const array = scaled(spectrum.sdOhm ?? [], 1.96 * scale.factor);
  const bars = { type: 'data', array, color: palette.muted, thickness: 1, width: 0 } as const;
  return { ...nyquistPoints(spectrum, scale, palette), error_x: bars, error_y: bars };
}
