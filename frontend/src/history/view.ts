import { useAddress } from '../ui/address';
import type { Span } from './queries';

/** How the history is shown. It lives in the address, so that a link shows a colleague the same thing. */
export interface View {
  seriesId?: number;
  part?: string;
  byDate: boolean;
  /** One step for each measurement, which spreads out the campaigns of a test with long pauses. */
  inOrder: boolean;
  perArea: boolean;
  span: Span;
}

type Key = 'series' | 'part' | 'time' | 'unit' | 'from' | 'to';
export type ChangeView = (changes: Partial<Record<Key, string | number | undefined>>) => void;

export function useView(): [View, ChangeView] {
  const [params, change] = useAddress();
  const number = (key: Key) => {
    const value = Number.parseFloat(params.get(key) ?? '');
    return Number.isFinite(value) ? value : undefined;
  };
  const [fromHours, toHours] = [number('from'), number('to')];
  const backwards = fromHours !== undefined && toHours !== undefined && fromHours >= toHours;
  const view = {
    seriesId: number('series'),
    part: params.get('part') ?? undefined,
    inOrder: params.get('time') === 'order',
    byDate: params.get('time') === 'date',
    perArea: params.get('unit') === 'area',
    span: backwards ? {} : { fromHours, toHours },
  };
  return [view, change];
}
