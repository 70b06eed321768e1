import { useQuery } from '@tanstack/react-query';
import { api, byId, type Schema, unwrap } from '../api/client';
import { measurementQuery } from '../lab/measurementQueries';

export type Validity = Schema<'Validity'>;
export type Drt = Schema<'Drt'>;
export type CircuitDrt = Schema<'CircuitDrt'>;
export type DrtMap = Schema<'DrtMap'>;

/** An analysis costs too much to repeat on every live event, so it follows the measurement's version instead. */
function useAnalysis<Data>(name: string, measurementId: number, queryFn: () => Promise<Data>) {
  const version = useQuery(measurementQuery(measurementId)).data?.version;
  return useQuery({ queryKey: ['analysis', measurementId, version, name], queryFn, enabled: version !== undefined });
}

export function useValidity(id: number) {
  return useAnalysis('validity', id, () => unwrap(api.GET('/api/measurements/{id}/validity', byId(id))));
}

export function useDrt(id: number) {
  return useAnalysis('drt', id, () => unwrap(api.GET('/api/measurements/{id}/drt', byId(id))));
}

export function useCircuitDrt(fitId: number | undefined) {
  return useQuery({
    queryKey: ['plots', fitId, 'drt'],
    queryFn: () => unwrap(api.GET('/api/fits/{id}/drt', byId(fitId ?? 0))),
    enabled: fitId !== undefined,
    staleTime: Number.POSITIVE_INFINITY,
  });
}

export function useDrtMap(stackId: number, measurement: number[], enabled: boolean) {
  return useQuery({
    queryKey: ['analysis', 'map', stackId, measurement],
    queryFn: () =>
      unwrap(api.GET('/api/stacks/{id}/drt', { params: { path: { id: stackId }, query: { measurement } } })),
    enabled,
    // A series that grows keeps its map until the next is ready; another series does not.
    placeholderData: (earlier) =>
      earlier?.measurementIds.some((id) => measurement.includes(id)) ? earlier : undefined,
  });
}
