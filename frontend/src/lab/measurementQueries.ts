import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { api, byId, type Schema, unwrap } from '../api/client';
import type { TableView } from '../ui/tableView';

export type Measurement = Schema<'MeasurementView'>;

export const PAGE_SIZE = 25;

export const measurementQuery = (id: number) =>
  queryOptions({
    queryKey: ['measurement', id, 'data'],
    queryFn: () => unwrap(api.GET('/api/measurements/{id}', byId(id))),
  });

export function measurementsQuery(stackId: number, { search, sort, descending, page }: TableView, size = PAGE_SIZE) {
  const query = { search, sort: sort as Schema<'MeasurementOrder'> | undefined, descending, page, size };
  return queryOptions({
    queryKey: ['stack', stackId, 'measurements', query],
    queryFn: () => unwrap(api.GET('/api/stacks/{id}/measurements', { params: { path: { id: stackId }, query } })),
    placeholderData: keepPreviousData,
  });
}

export function moveToBin(id: number) {
  return unwrap(api.DELETE('/api/measurements/{id}', byId(id)));
}

export function isFromTimeRecord(measurement: Measurement): boolean {
  return measurement.format === 'Time record';
}
