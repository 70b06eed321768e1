import { Button, Card, Group, Stack, Text, Title } from '@mantine/core';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useCanEdit } from '../accounts/session';
import { api, byId, unwrap } from '../api/client';
import { problemOf, sameProblem } from '../fits/agreement';
import { FitProgress } from '../fits/FitProgress';
import { FitSummary } from '../fits/FitSummary';
import { requestFit } from '../fits/queries';
import { type Fit, isDone, type ShownFit } from '../fits/shown';
import type { Measurement } from '../lab/measurementQueries';
import { EmptyState } from '../ui/states';

export const CIRCUIT_HEADING = 'circuit';

interface AnswerCardProps {
  measurement: Measurement;
  /** With those that have no result yet. */
  chosen: Fit[];
  shown: ShownFit[];
  /** Whether the address names the fits. */
  pinned: boolean;
  /** With none, the automatic fits are shown again. */
  onShow: (ids: number[]) => void;
}

/** The fitted circuit's values, under the heading that says what they rest on. */
export function AnswerCard({ measurement, chosen, shown, pinned, onShow }: AnswerCardProps) {
  const [lead] = shown;
  return (
    <>
      <div id={CIRCUIT_HEADING} style={{ scrollMarginTop: 72 }}>
        <Title order={2} mt="xs">
          If the circuit is right
        </Title>
        <Text size="sm" c="dimmed">
          A circuit parts the spectrum into processes and extends it beyond the sweep. Its values hold only if the cell
          has that form; the resistances as measured do not depend on it.
        </Text>
      </div>
      <Card component="section" aria-label="Result">
        <Stack gap="sm">
          {chosen.length === 0 && <NotFitted measurementId={measurement.id} />}
          <FitSummary fits={shown} areaPerCellCm2={measurement.areaPerCellCm2} />
          {chosen
            .filter((fit) => !isDone(fit))
            .map((fit) => (
              <FitProgress key={fit.id} fit={fit} />
            ))}
          {pinned && lead && (
            <Group gap="xs" pt="sm" style={{ borderTop: '1px solid var(--mantine-color-default-border)' }}>
              <Text size="sm" flex="1 1 320px">
                Showing {shown.map((fit) => fit.label).join('; ')}.{' '}
                {!lead.answer && 'These values are not those of the history.'}
              </Text>
              {lead.method !== 'mcmc' && !chosen.some((fit) => fit.method === 'mcmc' && sameProblem(fit, lead)) && (
                <CheckWithMcmc fit={lead} onQueued={(check) => onShow([check.id, lead.id])} />
              )}
              <Button variant="default" size="xs" onClick={() => onShow([])}>
                Back to the automatic fits
              </Button>
            </Group>
          )}
        </Stack>
      </Card>
    </>
  );
}

function CheckWithMcmc({ fit, onQueued }: { fit: Fit; onQueued: (check: Fit) => void }) {
  const queryClient = useQueryClient();
  const check = useMutation({
    mutationFn: () => requestFit(queryClient, fit.measurementId, { ...problemOf(fit), method: 'mcmc' }),
    onSuccess: onQueued,
  });
  if (!useCanEdit()) return null;
  return (
    <Button variant="light" size="xs" loading={check.isPending} onClick={() => check.mutate()}>
      Check it with MCMC
    </Button>
  );
}

function NotFitted({ measurementId }: { measurementId: number }) {
  const queryClient = useQueryClient();
  const canEdit = useCanEdit();
  const fit = useMutation({
    mutationFn: () => unwrap(api.POST('/api/measurements/{id}/fits/automatic', byId(measurementId))),
    onSuccess: () => queryClient.invalidateQueries({ queryKey: ['measurement', measurementId] }),
  });
  return (
    <EmptyState
      title="Not fitted yet"
      action={
        canEdit && (
          <Button variant="default" loading={fit.isPending} onClick={() => fit.mutate()}>
            Fit it with the stack's settings
          </Button>
        )
      }
    >
      This spectrum was stored without a fit.
    </EmptyState>
  );
}
