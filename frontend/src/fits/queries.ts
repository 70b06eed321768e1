import { type QueryClient, queryOptions } from '@tanstack/react-query';
import { api, byId, type Schema, unwrap } from '../api/client';

/** What is computed from a finished fit never changes. */
function settled<Data>(name: string, id: number, queryFn: () => Promise<Data>) {
  return queryOptions({ queryKey: ['plots', id, name], queryFn, staleTime: Number.POSITIVE_INFINITY });
}

export const fitsQuery = (measurementId: number) =>
  queryOptions({
    queryKey: ['measurement', measurementId, 'fits'],
    queryFn: () => unwrap(api.GET('/api/measurements/{id}/fits', byId(measurementId))),
  });

export const curvesQuery = (id: number) =>
  settled('curves', id, () => unwrap(api.GET('/api/fits/{id}/curves', byId(id))));
export const partsQuery = (id: number) => settled('parts', id, () => unwrap(api.GET('/api/fits/{id}/parts', byId(id))));
export const densitiesQuery = (id: number) =>
  settled('densities', id, () => unwrap(api.GET('/api/fits/{id}/densities', byId(id))));
export const sampleQuery = (id: number) =>
  settled('sample', id, () => unwrap(api.GET('/api/fits/{id}/sample', byId(id))));
export const detailsQuery = (id: number) =>
  settled('details', id, () => unwrap(api.GET('/api/fits/{id}/details', byId(id))));

/** Queues a fit, and returns when the measurement's list of fits has it. */
export async function requestFit(queryClient: QueryClient, measurementId: number, body: Schema<'FitRequest'>) {
  const fit = await unwrap(api.POST('/api/measurements/{id}/fits', { ...byId(measurementId), body }));
  await queryClient.invalidateQueries(fitsQuery(measurementId));
  return fit;
}
