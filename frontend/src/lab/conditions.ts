import { formatCount, formatNumber, formatQuantity, formatSpan, joinFacts } from '../ui/format';
import { formatDateTime } from '../ui/time';
import type { Measurement } from './measurementQueries';

export function channelName(channel: string): string {
  return channel === 'stack' ? 'Whole stack' : channel;
}

export function formatHours(hours: number | null | undefined): string {
  return hours == null ? '–' : `${formatNumber(hours, Math.max(3, Math.ceil(Math.log10(Math.abs(hours) + 1))))}\u00a0h`;
}

export function operatingPoint(
  of: Pick<Measurement, 'currentA' | 'voltageV' | 'temperatureC' | 'fuelUtilisationPercent' | 'own'>,
): string[] {
  return [
    of.currentA != null && formatQuantity(of.currentA, 'A'),
    of.voltageV != null && formatQuantity(of.voltageV, 'V'),
    of.temperatureC != null && formatQuantity(of.temperatureC, '°C', 4),
    of.fuelUtilisationPercent != null && `${formatQuantity(of.fuelUtilisationPercent, '%')} fuel utilisation`,
    ...Object.entries(of.own ?? {}).map(([label, value]) => `${label} ${formatNumber(value, 4)}`),
  ].filter((part) => part !== false);
}

export function describeSweep(frequencyHz: readonly number[]): string {
  return `${formatCount(frequencyHz.length, 'point')} from ${formatSpan(frequencyHz, 'Hz')}`;
}

/** All that is known of when and how a spectrum was measured, in a line. */
export function describeConditions(measurement: Measurement): string {
  const { channel, measuredAt, operatingHours } = measurement;
  return joinFacts([
    channelName(channel),
    measuredAt && formatDateTime(measuredAt),
    operatingHours != null && formatHours(operatingHours),
    ...operatingPoint(measurement),
  ]);
}
