import { useDocumentVisibility } from '@mantine/hooks';
import { type QueryKey, skipToken, useQuery, useQueryClient } from '@tanstack/react-query';
import { useEffect } from 'react';
import { createRefresher } from './refresher';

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

const CHANGES = ['fit', 'measurement', 'stack', 'history', 'record'];
const LIVE_KEYS = [['sign-in'], ['stacks'], ['stack'], ['measurement'], ['record']];
const REFRESH_PAUSE_MS = 500;
const RECONNECT_MS = 3000;

/** The key prefixes of the queries that an event makes stale. */
function staleKeys({ stackId, measurementId, recordId }: LiveEvent): QueryKey[] {
  const ids = Object.entries({ stack: stackId, measurement: measurementId, record: recordId });
  return [['stacks'], ...ids.filter(([, id]) => id != null)];
}

/** Follows the portal's one event stream, and keeps queries and progress up to date from it. */
export function useLiveUpdates(): void {
  const queryClient = useQueryClient();
  // A browser allows six connections to a host, so hidden tabs give theirs back.
  const visible = useDocumentVisibility() === 'visible';

  useEffect(() => {
    if (!visible) return undefined;
    const refresh = createRefresher(queryClient, REFRESH_PAUSE_MS);
    let source: EventSource;
    let retry: ReturnType<typeof setTimeout> | undefined;

    function receive(message: MessageEvent<string>) {
      const event: LiveEvent = JSON.parse(message.data);
      if (event.progress && event.fitId != null)
        queryClient.setQueryData(['progress', 'fit', event.fitId], event.progress);
      if (event.progress && event.recordId != null)
        queryClient.setQueryData(['progress', 'record', event.recordId], event.progress);
      if (message.type !== 'progress') refresh(staleKeys(event));
    }

    function connect() {
      source = new EventSource('/api/events');
      for (const name of [...CHANGES, 'progress']) source.addEventListener(name, receive);
      // Events sent while the stream was down are lost.
      source.onopen = () => refresh(LIVE_KEYS);

      // A stream does not tell why it broke, but an ordinary request does: a lost login, or an outage.
      source.onerror = () => {
        source.close();
        retry = setTimeout(() => {
          refresh(LIVE_KEYS);
          connect();
        }, RECONNECT_MS);
      };
    }

    connect();
    return () => {
      clearTimeout(retry);
      source.close();
    };
  }, [queryClient, visible]);
}

/** The latest progress heard of a running job. */
export function useLiveProgress(job: 'fit' | 'record', id: number): LiveProgress | undefined {
  return useQuery<LiveProgress>({ queryKey: ['progress', job, id], queryFn: skipToken }).data;
}
