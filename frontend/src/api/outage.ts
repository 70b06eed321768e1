import { useQueryClient } from '@tanstack/react-query';
import { useEffect, useSyncExternalStore } from 'react';

type Outage = 'database' | 'portal' | null;

const PROBE_INTERVAL_MS = 2000;
const listeners = new Set<() => void>();
let current: Outage = null;

export function reportOutage(outage: Outage): void {
  current = outage;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** What is out of reach, if anything. Meanwhile it probes the portal, and refreshes the page's data when it is back. */
export function useOutage(): Outage {
  const outage = useSyncExternalStore(subscribe, () => current);
  const queryClient = useQueryClient();
  useEffect(() => {
    if (!outage) return undefined;
    const timer = setInterval(async () => {
      const probe = await fetch('/q/health/ready').catch(() => null);
      if (probe?.ok && current) {
        reportOutage(null);
        await queryClient.invalidateQueries();
      }
    }, PROBE_INTERVAL_MS);
    return () => clearInterval(timer);
  }, [outage, queryClient]);
  return outage;
}
