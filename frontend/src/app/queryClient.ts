import { MutationCache, QueryClient } from '@tanstack/react-query';
import { ApiError } from '../api/client';
import { notifyError } from '../ui/notify';

export const queryClient = new QueryClient({
  // A form that shows its own error says so with meta: { inlineError: true }.
  mutationCache: new MutationCache({
    onError: (error, _variables, _context, mutation) => {
      if (!mutation.meta?.inlineError) notifyError(error);
    },
  }),
  defaultOptions: {
    queries: {
      // The event stream says when data change.
      refetchOnWindowFocus: false,
      // A lab's portal is often reachable where the browser believes itself offline.
      networkMode: 'always',
      retry: (failures, error) =>
        failures < 1 && error instanceof ApiError && (error.status === 0 || error.status >= 500),
    },
    mutations: { networkMode: 'always' },
  },
});
