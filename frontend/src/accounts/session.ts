import { useQuery, useQueryClient } from '@tanstack/react-query';
import { useEffect } from 'react';
import { ApiError, api, type Schema, unwrap } from '../api/client';

const SIGN_IN_KEY = ['sign-in'];

export const ROLES: Record<Schema<'Role'>, { label: string; may: string }> = {
  viewer: { label: 'Viewer', may: 'Sees and exports everything, and changes nothing.' },
  member: { label: 'Member', may: 'Also uploads, fits, edits and deletes.' },
  administrator: { label: 'Administrator', may: 'Also manages people and reads the audit log.' },
};

export function useSignInState() {
  return useQuery({
    queryKey: SIGN_IN_KEY,
    queryFn: () => unwrap(api.GET('/api/sign-in')),
    staleTime: Number.POSITIVE_INFINITY,
    retryOnMount: false,
  });
}

export function useUser(): Schema<'SignedInUser'> | undefined {
  return useSignInState().data?.user ?? undefined;
}

/** False for a viewer, who should not be offered what the portal would refuse. */
export function useCanEdit(): boolean {
  const role = useUser()?.role;
  return role === 'member' || role === 'administrator';
}

/** A refusal means that the login has ended or the role has changed, so the page asks again who is signed in. */
export function useRecheckOnRefusal(): void {
  const queryClient = useQueryClient();
  useEffect(() => {
    function recheck(error: unknown) {
      if (error instanceof ApiError && (error.status === 401 || error.status === 403))
        queryClient.invalidateQueries({ queryKey: SIGN_IN_KEY }, { cancelRefetch: false });
    }
    const stopQueries = queryClient.getQueryCache().subscribe((event) => {
      // A proxy's own login could refuse that question too, which must not start a loop.
      if (event.type === 'updated' && event.action.type === 'error' && event.query.queryKey[0] !== SIGN_IN_KEY[0])
        recheck(event.action.error);
    });
    const stopMutations = queryClient.getMutationCache().subscribe((event) => {
      if (event.type === 'updated' && event.action.type === 'error') recheck(event.action.error);
    });
    return () => {
      stopQueries();
      stopMutations();
    };
  }, [queryClient]);
}
