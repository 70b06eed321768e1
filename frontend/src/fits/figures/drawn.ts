import type { Schema } from '../../api/client';
import type { PlottedFit } from '../shown';

/** A fit with its bands loaded. */
export interface DrawnFit {
  fit: PlottedFit;
  curves: Schema<'FitCurves'>;
}

/** The bands of overlaid fits are faint, since two strong ones would mix into a colour that means neither. */
export const bandOpacity = (main: boolean) => (main ? 0.38 : 0.12);
export const NEW_MEASUREMENT_OPACITY = 0.13;
export const NEW_MEASUREMENT = '95 % band of a new measurement';
