import { queryOptions } from '@tanstack/react-query';
import { api, byId, unwrap } from '../api/client';

/** Under its stack's key, since any label or baseline there changes it. */
export const diagnosisQuery = (stackId: number, measurementId: number) =>
  queryOptions({
    queryKey: ['stack', stackId, 'diagnosis', measurementId],
    queryFn: () => unwrap(api.GET('/api/measurements/{id}/diagnosis', byId(measurementId))),
  });

/** An empty cause removes the label. */
export async function saveCause(measurementIds: number[], cause: string): Promise<void> {
  for (const id of measurementIds) {
    if (cause) await unwrap(api.PUT('/api/measurements/{id}/cause', { ...byId(id), body: { cause } }));
    else await unwrap(api.DELETE('/api/measurements/{id}/cause', byId(id)));
  }
}
