import { useDocumentVisibility } from '@mantine/hooks';
import { type QueryKey, skipToken, useQuery, useQueryClient } from '@tanstack/react-query';
import { useEffect, useRef } from 'react';
import { createRefresher } from './refresher';
import { joinSharedStream } from './sharedStream';

export interface LiveProgress {
  phase: string;
  fraction: number;
  elbo?: number | null;
  draws?: number | null;
}

interface LiveEvent {
  stackId?: number | null;
  measurementId?: number | null;
  fitId?: number | null;
  recordId?: number | null;
  progress?: LiveProgress | null;
}

const EVENTS = ['fit', 'measurement', 'stack', 'history', 'record', 'alert', 'progress'];
const LIVE_KEYS = [['sign-in'], ['stacks'], ['stack'], ['measurement'], ['record'], ['alerts']];
const REFRESH_PAUSE_MS = 500;

/** The key prefixes of the queries that an event makes stale. */
function staleKeys({ stackId, measurementId, recordId }: LiveEvent): QueryKey[] {
  const ids = Object.entries({ stack: stackId, measurement: measurementId, record: recordId });
  return [['stacks'], ...ids.filter(([, id]) => id != null)];
}

/** Follows the portal's one event stream, and keeps queries and progress up to date from it. */
export function useLiveUpdates(): void {
  const queryClient = useQueryClient();
  // A hidden tab's timers are slowed, so it could not hold the stream for the others.
  const visible = useDocumentVisibility() === 'visible';
  const wasHidden = useRef(false);

  useEffect(() => {
    wasHidden.current ||= !visible;
    if (!visible) return undefined;
    const refresh = createRefresher(queryClient, REFRESH_PAUSE_MS);
    if (wasHidden.current) refresh(LIVE_KEYS);

    function onEvent(name: string, data: string) {
      const event: LiveEvent = JSON.parse(data);
      if (event.progress && event.fitId != null)
        queryClient.setQueryData(['progress', 'fit', event.fitId], event.progress);
      if (event.progress && event.recordId != null)
        queryClient.setQueryData(['progress', 'record', event.recordId], event.progress);
      if (name !== 'progress') refresh(name === 'alert' ? [['alerts']] : staleKeys(event));
    }

    return joinSharedStream('/api/events', EVENTS, { onEvent, onGap: () => refresh(LIVE_KEYS) });
  }, [queryClient, visible]);
}

/** The latest progress heard of a running job. */
export function useLiveProgress(job: 'fit' | 'record', id: number): LiveProgress | undefined {
  return useQuery<LiveProgress>({ queryKey: ['progress', job, id], queryFn: skipToken }).data;
}
