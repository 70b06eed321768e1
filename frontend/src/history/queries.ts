import { keepPreviousData, skipToken, useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { api, byId, isGone, type Schema, unwrap } from '../api/client';

export type History = Schema<'HistorySummary'>;
export type StackFinding = Schema<'StackFinding'>;
export type Ranking = Schema<'CellRanking'>;
export type Series = Schema<'HistorySeries'>;
export type Point = Schema<'HistoryPoint'>;
export type StackEvent = Schema<'StackEventView'>;

/** The hours that trends are fitted over; an end that is left out is open. */
export interface Span {
  fromHours?: number;
  toHours?: number;
}

export function useSummary(id: number) {
  return useQuery({
    queryKey: ['stack', id, 'history', 'summary'],
    queryFn: () => unwrap(api.GET('/api/stacks/{id}/history/summary', byId(id))),
  });
}

/** The series that holds the measurement asked for, else the most worrying. */
export function useSeries(id: number, askedId: number | undefined, worstId: number | null | undefined, span: Span) {
  const read = (measurementId: number) =>
    unwrap(
      api.GET('/api/stacks/{id}/history/series/{measurementId}', {
        params: { path: { id, measurementId }, query: span },
      }),
    );
  return useQuery({
    queryKey: ['stack', id, 'history', 'series', askedId, worstId, span],
    // A link may name a measurement that has since gone to the bin.
    queryFn:
      worstId == null
        ? skipToken
        : () => read(askedId ?? worstId).catch((error) => (isGone(error) ? read(worstId) : Promise.reject(error))),
    placeholderData: keepPreviousData,
  });
}

export function useChangeMap(id: number, measurementId: number) {
  return useQuery({
    queryKey: ['stack', id, 'history', 'change-map', measurementId],
    queryFn: () =>
      unwrap(
        api.GET('/api/stacks/{id}/history/series/{measurementId}/change-map', {
          params: { path: { id, measurementId } },
        }),
      ),
  });
}

export function useStrips(id: number) {
  return useQuery({
    queryKey: ['stack', id, 'history', 'strips'],
    queryFn: () => unwrap(api.GET('/api/stacks/{id}/history/strips', byId(id))),
  });
}

/** The ranking that the series is in, else the stack's only one. */
export function rankingOf({ cells }: History, series: Series): Ranking | undefined {
  const own = cells.find((ranking) => ranking.cells.some(({ seriesId }) => seriesId === series.id));
  return own ?? (cells.length === 1 ? cells[0] : undefined);
}

/** Every point of every series, which for a large stack is much. */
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
