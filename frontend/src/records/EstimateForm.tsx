import { Button, Group, Stack } from '@mantine/core';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import { api, type Schema, unwrap } from '../api/client';
import { submitting } from '../ui/forms';
import { Section } from '../ui/Page';
import { ErrorState } from '../ui/states';
import { WaveletFields } from './WaveletFields';

export function EstimateForm({ record, busy }: { record: Schema<'RecordView'>; busy: boolean }) {
  const queryClient = useQueryClient();
  const [settings, setSettings] = useState(record.settings);
  const estimate = useMutation({
    meta: { inlineError: true },
    mutationFn: () =>
      unwrap(
        api.POST('/api/records/{id}/estimate', {
          params: { path: { id: record.id } },
          body: { ...settings, version: record.version },
        }),
      ),
    onSettled: () => queryClient.invalidateQueries({ queryKey: ['record', record.id] }),
  });
  return (
    <Section
      title="Range and wavelet"
      description="Estimating again replaces this record's spectra, and fits them afresh. The record itself is never changed."
    >
      <form onSubmit={submitting(() => estimate.mutate())}>
        <Stack gap="sm">
          <WaveletFields settings={settings} onChange={setSettings} />
          <ErrorState error={estimate.error} />
          <Group>
            <Button type="submit" variant="default" loading={estimate.isPending} disabled={busy}>
              Estimate again
            </Button>
          </Group>
        </Stack>
      </form>
    </Section>
  );
}
