import { keepPreviousData, useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { api, byId, type Schema, unwrap } from '../api/client';
import { saveStack, stackQuery } from '../lab/stackQueries';

export type ChannelDependence = Schema<'ChannelDependence'>;
export type IndicatorDependence = Schema<'IndicatorDependence'>;
export type Coordinate = Schema<'Coordinate'>;
export type Law = Schema<'Law'>;

export function useDependence(id: number, channel: string) {
  return useQuery({
    queryKey: ['stack', id, 'history', 'dependence', channel],
    queryFn: () => unwrap(api.GET('/api/stacks/{id}/dependence', { params: { path: { id }, query: { channel } } })),
    placeholderData: keepPreviousData,
  });
}

export function useConditionSpreads(id: number, enabled = true) {
  return useQuery({
    queryKey: ['stack', id, 'history', 'condition-spreads'],
    queryFn: () => unwrap(api.GET('/api/stacks/{id}/dependence/conditions', byId(id))),
    enabled,
  });
}

/** Switches some conditions on or off, and leaves the others as they are by now. */
export function useCompensate(stackId: number) {
  const queryClient = useQueryClient();
  return useMutation({
    mutationFn: async ({ names, on }: { names: string[]; on: boolean }) => {
      const stack = await queryClient.fetchQuery({ ...stackQuery(stackId), staleTime: 0 });
      const others = stack.compensate.filter((name) => !names.includes(name));
      await saveStack(queryClient, stack, { compensate: on ? [...others, ...names] : others });
    },
    onSuccess: () => queryClient.invalidateQueries({ queryKey: ['stack', stackId] }),
  });
}
