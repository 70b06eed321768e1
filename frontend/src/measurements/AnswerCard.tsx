import { Anchor, Button, Card, Stack, Text } from '@mantine/core';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useCanEdit } from '../accounts/session';
import { api, unwrap } from '../api/client';
import { FitProgress } from '../fits/FitProgress';
import { FitSummary } from '../fits/FitSummary';
import { type Fit, isDone, type ShownFit } from '../fits/shown';
import { EmptyState } from '../ui/states';

interface AnswerCardProps {
  measurementId: number;
  /** With those that have no result yet. */
  chosen: Fit[];
  shown: ShownFit[];
  /** Given where the address names fits, to go back to the automatic ones. */
  onReset?: () => void;
}

/** What a measurement's page says first. */
export function AnswerCard({ measurementId, chosen, shown, onReset }: AnswerCardProps) {
  return (
    <Card component="section" aria-label="Result">
      <Stack gap="sm">
        {chosen.length === 0 && <NotFitted measurementId={measurementId} />}
        <FitSummary fits={shown} />
        {chosen
          .filter((fit) => !isDone(fit))
          .map((fit) => (
            <FitProgress key={fit.id} fit={fit} />
          ))}
        {onReset && shown[0] && (
          <Text size="sm">
            Showing {shown.map((fit) => fit.label).join('; ')}.{' '}
            {!shown[0].answer && 'The numbers above are not those of the history. '}
            <Anchor component="button" size="sm" onClick={onReset}>
              Back to the automatic fits
            </Anchor>
          </Text>
        )}
      </Stack>
    </Card>
  );
}

function NotFitted({ measurementId }: { measurementId: number }) {
  const queryClient = useQueryClient();
  const canEdit = useCanEdit();
  const fit = useMutation({
    mutationFn: () =>
      unwrap(api.POST('/api/measurements/{id}/fits/automatic', { params: { path: { id: measurementId } } })),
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
