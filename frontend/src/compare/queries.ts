import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { api, unwrap } from '../api/client';

export const MAX_COMPARED = 20;

// Under 'stacks', so that a fit that ends anywhere refreshes them.
export const comparisonQuery = (ids: number[], perArea: boolean) =>
  queryOptions({
    queryKey: ['stacks', 'comparison', ids, perArea],
    queryFn: () => unwrap(api.GET('/api/comparison', { params: { query: { measurements: ids.join(','), perArea } } })),
    placeholderData: keepPreviousData,
  });

export const averageQuery = (ids: number[]) =>
  queryOptions({
    queryKey: ['stacks', 'average', ids],
    queryFn: () => unwrap(api.GET('/api/comparison/average', { params: { query: { measurements: ids.join(',') } } })),
  });
