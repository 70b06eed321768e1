import { keepPreviousData, useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { api, byId, type Schema, unwrap } from '../api/client';

export type History = Schema<'History'>;
export type Series = Schema<'HistorySeries'>;
export type Point = Schema<'HistoryPoint'>;
export type StackEvent = Schema<'StackEventView'>;

/** The hours that trends are fitted over; an end that is left out is open. */
export interface Span {
  fromHours?: number;
  toHours?: number;
}

export function useHistory(id: number, span: Span) {
  return useQuery({
    queryKey: ['stack', id, 'history', span],
    queryFn: () => unwrap(api.GET('/api/stacks/{id}/history', { params: { path: { id }, query: span } })),
    placeholderData: keepPreviousData,
  });
}

/** A change that the history must show before its form closes. The form displays the error. */
export function useHistoryChange<Input = void>(
  stackId: number,
  send: (input: Input) => Promise<unknown>,
  onDone?: () => void,
) {
  const queryClient = useQueryClient();
  return useMutation({
    mutationFn: send,
    meta: { inlineError: true },
    onSuccess: async () => {
      await queryClient.invalidateQueries({ queryKey: ['stack', stackId] });
      onDone?.();
    },
  });
}

export function pickBaseline(stackId: number, measurementIds: number[]) {
  return unwrap(api.PUT('/api/stacks/{id}/history/baseline', { ...byId(stackId), body: { measurementIds } }));
}
