import { Button, Group, Progress, Stack, Text } from '@mantine/core';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useCanEdit } from '../accounts/session';
import { api, byId, unwrap } from '../api/client';
import { type LiveProgress, useLiveProgress } from '../api/live';
import { formatCount, formatNumber, joinFacts } from '../ui/format';
import { StatusBadge } from '../ui/StatusBadge';
import { type Fit, isUnderWay, METHODS } from './shown';

function describe(progress: LiveProgress | undefined): string {
  if (!progress) return 'starting';
  const { phase, elbo, draws } = progress;
  return joinFacts(
    [phase, draws != null && formatCount(draws, 'draw'), elbo != null && `ELBO ${formatNumber(elbo, 5)}`],
    ', ',
  );
}

/** A fit without a result: its progress and a way to cancel it, or why it failed and a way to retry. */
export function FitProgress({ fit }: { fit: Fit }) {
  const progress = useLiveProgress('fit', fit.id);
  const name = `${METHODS[fit.method].label} ${fit.role === 'check' ? 'check' : 'fit'}`;
  const detail = {
    queued: 'waiting for its turn',
    running: describe(progress),
    failed: fit.error,
    cancelled: 'stopped before it had a result',
    done: '',
  }[fit.status];
  return (
    <Stack gap={6}>
      <Group gap="xs" wrap="nowrap" justify="space-between">
        <Group gap="xs">
          <StatusBadge status={fit.status} />
          <Text size="sm">
            <b>{name}</b>: {detail}
          </Text>
        </Group>
        <CancelOrRetry fit={fit} />
      </Group>
      {isUnderWay(fit) && (
        <Progress
          size="sm"
          aria-label={`Progress of the ${name}`}
          value={fit.status === 'running' ? 100 * (progress?.fraction ?? 0) : 0}
        />
      )}
    </Stack>
  );
}

export function CancelOrRetry({ fit }: { fit: Fit }) {
  const queryClient = useQueryClient();
  const canEdit = useCanEdit();
  const underWay = isUnderWay(fit);
  const act = useMutation({
    mutationFn: () => unwrap(api.POST(underWay ? '/api/fits/{id}/cancel' : '/api/fits/{id}/retry', byId(fit.id))),
    onSettled: () => queryClient.invalidateQueries({ queryKey: ['measurement', fit.measurementId] }),
  });
  if (!canEdit || fit.status === 'done') return null;
  return (
    <Button variant="default" size="xs" flex="none" loading={act.isPending} onClick={() => act.mutate()}>
      {underWay ? 'Cancel' : 'Retry'}
    </Button>
  );
}
