import { Alert, Button, Group, Progress, Stack, Text } from '@mantine/core';
import { IconAlertCircle } from '@tabler/icons-react';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useCanEdit } from '../accounts/session';
import { api, byId, type Schema, unwrap } from '../api/client';
import { useLiveProgress } from '../api/live';
import { isUnderWay } from '../fits/shown';
import { Section } from '../ui/Page';

/** What stands between a record and its spectra: work in progress, or why it failed. */
export function RecordProgress({ record }: { record: Schema<'RecordView'> }) {
  const queryClient = useQueryClient();
  const live = useLiveProgress('record', record.id);
  const cancel = useMutation({
    mutationFn: () => unwrap(api.POST('/api/records/{id}/cancel', byId(record.id))),
    onSuccess: (updated) => queryClient.setQueryData(['record', record.id], updated),
  });
  const canEdit = useCanEdit();
  const cancelButton = (label: string) =>
    canEdit && (
      <Button variant="default" size="xs" loading={cancel.isPending} onClick={() => cancel.mutate()}>
        {label}
      </Button>
    );

  if (record.status === 'failed') {
    return (
      <Alert
        color="red"
        icon={<IconAlertCircle />}
        title={record.estimate ? 'The new estimate failed, so the earlier one stands' : 'This record gave no spectrum'}
      >
        <Stack gap="xs">
          <Text size="sm">{record.error}</Text>
          <Group>{cancelButton('Dismiss')}</Group>
        </Stack>
      </Alert>
    );
  }
  if (!isUnderWay(record)) return null;
  const progress = record.status === 'running' ? live : undefined;
  const percent = Math.round(100 * (progress?.fraction ?? 0));
  return (
    <Section
      title="Estimating the spectrum"
      description={record.status === 'queued' ? 'Waiting for its turn.' : `${percent} % of the record read.`}
      actions={cancelButton('Cancel')}
    >
      <Progress value={percent} aria-label="Share of the record read" />
    </Section>
  );
}
