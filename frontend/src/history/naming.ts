import { channelName, formatHours, operatingPoint } from '../measurements/conditions';
import { joinFacts } from '../ui/format';
import { formatDateTime } from '../ui/time';
import type { History, Series, StackEvent } from './queries';

export const EVENT_KINDS: Record<StackEvent['details']['kind'], string> = {
  'thermal-cycle': 'Thermal cycle',
  'fuel-change': 'Fuel change',
  leak: 'Leak',
  repair: 'Repair',
  other: 'Other',
};

export function conditionsText(series: Series): string {
  return operatingPoint(series.operatingPoint).join(', ');
}

/** The channel, and the operating point too where the channel has several. */
export function seriesName(series: Series, history: History): string {
  const several = history.series.some((other) => other.channel === series.channel && other.id !== series.id);
  const channel = channelName(series.channel);
  return several ? `${channel}, ${conditionsText(series) || 'conditions not stated'}` : channel;
}

export function whenText({ hours, date }: { hours?: number | null; date?: string | null }): string {
  return joinFacts([hours != null && formatHours(hours), date && formatDateTime(date)]) || 'No time';
}
