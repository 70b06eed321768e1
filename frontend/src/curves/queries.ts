import { queryOptions } from '@tanstack/react-query';
import { api, byId, type Schema, unwrap } from '../api/client';

export type Curve = Schema<'CurveView'>;

export const curveQuery = (measurementId: number) =>
  queryOptions({
    queryKey: ['measurement', measurementId, 'curve'],
    queryFn: () => unwrap(api.GET('/api/measurements/{id}/curve', byId(measurementId))),
  });
