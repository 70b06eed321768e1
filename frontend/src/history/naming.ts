import { channelName, formatHours, operatingPoint } from '../lab/conditions';
import { joinFacts } from '../ui/format';
import { formatDateTime } from '../ui/time';
import type { History, Series, StackEvent, StackFinding } from './queries';

export const EVENT_KINDS: Record<StackEvent['details']['kind'], string> = {
  'thermal-cycle': 'Thermal cycle',
  'fuel-change': 'Fuel change',
  leak: 'Leak',
  repair: 'Repair',
  other: 'Other',
};

export const FINDING_KINDS: Record<StackFinding['finding']['kind'], string> = {
  excursion: 'Excursion',
  step: 'Step',
  'faster-rate': 'Faster rate',
  ageing: 'Slow ageing',
};

/** To the digits of the verdict's sentences. */
export function signedPercent(percent: number): string {
  return `${percent < 0 ? '−' : '+'}${Math.abs(percent).toFixed(Math.abs(percent) < 9.95 ? 1 : 0)}`;
}

type Named = Pick<Series, 'id' | 'channel' | 'operatingPoint'>;

export function conditionsText(series: Named): string {
  return operatingPoint(series.operatingPoint).join(', ');
}

/** The channel, and the operating point too where the channel has several. */
export function seriesName(series: Named, history: History): string {
  const several = history.series.some((other) => other.channel === series.channel && other.id !== series.id);
  const channel = channelName(series.channel);
  return several ? `${channel}, ${conditionsText(series) || 'conditions not stated'}` : channel;
}

export function whenText({ hours, date }: { hours?: number | null; date?: string | null }): string {
  return joinFacts([hours != null && formatHours(hours), date && formatDateTime(date)]) || 'No time';
}
