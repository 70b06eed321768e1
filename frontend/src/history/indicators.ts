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

/** As it is set against the baseline: at the reference's conditions, where the series is compensated. */
export function compared(point: Point, indicator: string): Point['indicators'][string] | undefined {
  const value = point.indicators[indicator];
  return value?.compensated ? { ...value, ...value.compensated } : value;
}

/** The first point of the latest unbroken run in which the indicator has probably been beyond the threshold, on one side. */
export function awaySince({ points, baselines }: Series, indicator: string): Point | undefined {
  const period = baselines.at(-1);
  const level = period?.levels[indicator];
  if (!period || !level) return undefined;
  const sides = points.slice(period.firstPoint).flatMap((point) => {
    const value = compared(point, indicator);
    if (value?.changeProbability == null) return [];
    return { point, side: value.changeProbability < 0.5 ? 0 : Math.sign(value.median - level.median) };
  });
  const now = sides.at(-1)?.side;
  return now ? sides[sides.findLastIndex(({ side }) => side !== now) + 1]?.point : undefined;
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
