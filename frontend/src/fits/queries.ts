import { queryOptions } from '@tanstack/react-query';
import { api, unwrap } from '../api/client';

const of = (id: number) => ({ params: { path: { id } } });

/** What is computed from a finished fit never changes. */
function settled<Data>(name: string, id: number, queryFn: () => Promise<Data>) {
  return queryOptions({ queryKey: ['plots', id, name], queryFn, staleTime: Number.POSITIVE_INFINITY });
}

export const fitQuery = (id: number) =>
  queryOptions({ queryKey: ['fit', id], queryFn: () => unwrap(api.GET('/api/fits/{id}', of(id))) });
export const fitsQuery = (measurementId: number) =>
  queryOptions({
    queryKey: ['measurement', measurementId, 'fits'],
    queryFn: () => unwrap(api.GET('/api/measurements/{id}/fits', of(measurementId))),
  });

export const curvesQuery = (id: number) =>
  settled('curves', id, () => unwrap(api.GET('/api/fits/{id}/curves', of(id))));
export const partsQuery = (id: number) => settled('parts', id, () => unwrap(api.GET('/api/fits/{id}/parts', of(id))));
export const densitiesQuery = (id: number) =>
  settled('densities', id, () => unwrap(api.GET('/api/fits/{id}/densities', of(id))));
export const sampleQuery = (id: number) =>
  settled('sample', id, () => unwrap(api.GET('/api/fits/{id}/sample', of(id))));
export const detailsQuery = (id: number) =>
  settled('details', id, () => unwrap(api.GET('/api/fits/{id}/details', of(id))));
