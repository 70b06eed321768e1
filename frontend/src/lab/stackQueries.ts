import { type QueryClient, queryOptions } from '@tanstack/react-query';
import { api, byId, type Schema, unwrap } from '../api/client';

export const stackQuery = (id: number) =>
  queryOptions({
    queryKey: ['stack', id, 'settings'],
    queryFn: () => unwrap(api.GET('/api/stacks/{id}', byId(id))),
  });

/** Changes some settings of the stack as it was read, so that a colleague's edit since then is refused, not overwritten. */
export async function saveStack(
  queryClient: QueryClient,
  read: Schema<'StackView'>,
  changes: Partial<Schema<'StackSettings'>>,
): Promise<Schema<'StackView'>> {
  const { id, createdAt: _createdAt, ...settings } = read;
  const saved = await unwrap(
    api.PUT('/api/stacks/{id}', { params: { path: { id } }, body: { ...settings, ...changes } }),
  );
  queryClient.setQueryData(stackQuery(id).queryKey, saved);
  return saved;
}
