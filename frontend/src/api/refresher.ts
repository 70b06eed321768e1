import type { QueryClient, QueryKey } from '@tanstack/react-query';

/**
 * Refreshes queries by key prefix: at once when quiet, and no more than one round in `pauseMs` under a flood of events,
 * such as a bulk import sends.
 */
export function createRefresher(queryClient: QueryClient, pauseMs: number): (keys: QueryKey[]) => void {
  const stale = new Map<string, QueryKey>();
  let running = false;

  function mark(queryKey: QueryKey) {
    stale.set(JSON.stringify(queryKey), queryKey);
  }

  function refresh(queryKey: QueryKey) {
    // A request already under way may have been answered before the change, so it gets another round.
    if (queryClient.isFetching({ queryKey }) > 0) mark(queryKey);
    void queryClient.invalidateQueries({ queryKey }, { cancelRefetch: false });
  }

  function round() {
    const keys = [...stale.values()];
    stale.clear();
    running = keys.length > 0;
    if (!running) return;
    keys.forEach(refresh);
    setTimeout(round, pauseMs);
  }

  return (keys) => {
    keys.forEach(mark);
    if (!running) round();
  };
}
