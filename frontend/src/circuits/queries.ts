import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { api, type Schema, unwrap } from '../api/client';

export type CircuitNode = Schema<'CircuitNode'>;
export type Catalogue = Schema<'CircuitCatalogue'>;

const TYPING_PAUSE_MS = 120;

export function useCatalogue() {
  return useQuery({
    queryKey: ['circuits'],
    queryFn: () => unwrap(api.GET('/api/circuits')),
    staleTime: Number.POSITIVE_INFINITY,
  });
}

/** The server's reading of a notation, with the text that it belongs to: it lags behind the typing. */
export function useReading(typed: string | null) {
  const [notation] = useDebouncedValue(typed ?? '', TYPING_PAUSE_MS);
  const { data } = useQuery({
    queryKey: ['circuits', notation],
    queryFn: async () => ({
      notation,
      ...(await unwrap(api.GET('/api/circuits/reading', { params: { query: { notation } } }))),
    }),
    enabled: notation.trim() !== '',
    staleTime: Number.POSITIVE_INFINITY,
    placeholderData: keepPreviousData,
  });
  return typed?.trim() ? data : undefined;
}

/** The parameters that a prior can be stated on; none while the notation is incomplete. */
export function useCircuitParameters(circuit: string | null): Schema<'CircuitParameter'>[] {
  return useReading(circuit)?.parameters ?? [];
}
