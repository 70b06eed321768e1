import { useMutation, useQuery } from '@tanstack/react-query';
import { api, byId, unwrap } from '../api/client';
import { followingQuery } from './queries';

/** The stacks that the user follows, and a way to change that. */
export function useFollowing() {
  const stacks = useQuery(followingQuery);
  const change = useMutation({
    mutationFn: ({ id, follow }: { id: number; follow: boolean }) =>
      unwrap((follow ? api.PUT : api.DELETE)('/api/account/following/{id}', byId(id))),
    onSettled: () => stacks.refetch(),
  });
  return { stacks, change };
}
