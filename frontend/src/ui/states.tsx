import { Alert, Button, Center, Loader, Stack, Text } from '@mantine/core';
import { IconAlertCircle } from '@tabler/icons-react';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { isGone, isRefusal } from '../api/client';
import { messageOf } from './notify';

export function Loading({ height = 160 }: { height?: number }) {
  return (
    <Center h={height} role="status" aria-label="Loading">
      <Loader size="sm" />
    </Center>
  );
}

/** Shows nothing without an error, so a form can pass its mutation's as it is. */
export function ErrorState({ error, onRetry }: { error: unknown; onRetry?: () => void }) {
  if (!error) return null;
  return (
    <Alert color="red" icon={<IconAlertCircle />}>
      <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
        {messageOf(error)}
      </Text>
      {onRetry && (
        <Button variant="default" size="xs" mt="xs" onClick={onRetry}>
          Try again
        </Button>
      )}
    </Alert>
  );
}

export function EmptyState({ title, children, action }: { title: string; children?: ReactNode; action?: ReactNode }) {
  return (
    <Stack align="center" gap="xs" py="xl" px="md" ta="center">
      <Text fw={600}>{title}</Text>
      {children && (
        <Text size="sm" c="dimmed" maw={520} style={{ textWrap: 'balance' }}>
          {children}
        </Text>
      )}
      {action}
    </Stack>
  );
}

interface LoadedProps<Data> {
  query: UseQueryResult<Data>;
  /** Kept free while loading, so that the page does not jump. */
  height?: number;
  children: (data: Data) => ReactNode;
}

/** A query's loading and error states. Data already shown stay through a failed refresh, unless they were deleted. */
export function Loaded<Data>({ query, height, children }: LoadedProps<Data>) {
  if (query.data !== undefined && !isGone(query.error)) return children(query.data);
  if (query.isError)
    return <ErrorState error={query.error} onRetry={isRefusal(query.error) ? undefined : () => query.refetch()} />;
  return <Loading height={height} />;
}

/** The first failure among queries that feed one chart. */
export function firstError(queries: UseQueryResult[]): ReactNode {
  const failed = queries.find((query) => query.isError);
  return failed && <ErrorState error={failed.error} onRetry={() => failed.refetch()} />;
}
