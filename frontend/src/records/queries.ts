import { useQuery } from '@tanstack/react-query';
import { api, byId, unwrap } from '../api/client';

/** The server's largest page. */
const LISTED = 1000;

export function useRecord(id: number) {
  return useQuery({
    queryKey: ['record', id],
    queryFn: () => unwrap(api.GET('/api/records/{id}', byId(id))),
  });
}

/** A stack's records, or the one that a measurement came from. */
export function useRecords(stackId: number, measurementId?: number) {
  return useQuery({
    queryKey: ['stack', stackId, 'records', measurementId],
    queryFn: () =>
      unwrap(
        api.GET('/api/stacks/{id}/records', {
          params: { path: { id: stackId }, query: { measurementId, size: LISTED } },
        }),
      ),
  });
}
