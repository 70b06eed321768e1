import type { Schema } from '../api/client';
import { formatQuantity, type Scale, siScale } from '../ui/format';
import type { Point, Series } from './queries';

export type Indicator = Schema<'Indicator'>;
type Role = Indicator['role'];

export const MAIN_ROLES: Role[] = ['ohmic', 'polarisation', 'total'];
export const CURVE_ROLES: Role[] = [...MAIN_ROLES, 'band'];

export function withRoles(series: Pick<Series, 'indicators'>, roles: readonly Role[]): Indicator[] {
  return Object.values(series.indicators).filter(({ role }) => roles.includes(role));
}

/** "at 100 mHz", or "100 mHz to 5 Hz" for a rise; nothing for a circuit's value. */
export function whereRead({ atHz, fromHz }: Indicator): string | undefined {
  if (atHz == null) return undefined;
  const at = formatQuantity(atHz, 'Hz', 2);
  return fromHz == null ? `at ${at}` : `${at} to ${formatQuantity(fromHz, 'Hz', 2)}`;
}

/** Turns an indicator's SI values into those shown: prefixed, and area-specific where that was asked for and is known. */
export function scaleOf(series: Series, { name, unit }: Indicator, perArea: boolean): Scale {
  const area = perArea && unit === 'Ω' ? series.areaPerCellCm2 : null;
  const medians = series.points.flatMap((point) => point.indicators[name]?.median ?? []).sort((a, b) => a - b);
  const typical = medians[Math.floor(medians.length / 2)] ?? 0;
  const scale = siScale(typical * (area ?? 1), area ? 'Ω·cm²' : unit);
  return { factor: scale.factor * (area ?? 1), unit: scale.unit };
}

/** Over the indicators that can raise an alarm. */
export function highestProbability(series: Series, point: Point): number | undefined {
  const alarming = series.circuitIsSet ? Object.values(series.indicators) : withRoles(series, CURVE_ROLES);
  const probabilities = alarming.flatMap(({ name }) => point.indicators[name]?.changeProbability ?? []);
  return point.assessment === 'baseline' || probabilities.length === 0 ? undefined : Math.max(...probabilities);
}
