import type { Schema } from '../../api/client';
import type { PlottedFit } from '../shown';

/** A fit with its bands loaded. */
export interface DrawnFit {
  fit: PlottedFit;
  curves: Schema<'FitCurves'>;
}

export const BAND_OPACITY = 0.36;
export const NEW_MEASUREMENT_OPACITY = 0.13;
export const NEW_MEASUREMENT = '95 % band of a new measurement';
