import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { api, unwrap } from '../api/client';

export const inboxQuery = (page: number, size: number) =>
  queryOptions({
    queryKey: ['alerts', 'inbox', page, size],
    queryFn: () => unwrap(api.GET('/api/account/alerts', { params: { query: { page, size } } })),
    placeholderData: keepPreviousData,
  });

export const followingQuery = queryOptions({
  queryKey: ['stacks', 'following'],
  queryFn: () => unwrap(api.GET('/api/account/following')),
});

export const ownEmailQuery = queryOptions({
  queryKey: ['own-email'],
  queryFn: () => unwrap(api.GET('/api/account/email')),
});
