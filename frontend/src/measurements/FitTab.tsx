import { Button, Card, Group, MultiSelect, Stack } from '@mantine/core';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import { useCanEdit } from '../accounts/session';
import { api, unwrap } from '../api/client';
import { ParameterTable } from '../fits/ParameterTable';
import { SpectrumCharts } from '../fits/SpectrumCharts';
import type { ShownFit } from '../fits/shown';
import type { Measurement } from '../lab/measurementQueries';
import { formatQuantity } from '../ui/format';

interface FitTabProps {
  measurement: Measurement;
  fits: ShownFit[];
  onRefit: () => void;
}

/** The spectrum with its fits, where points can be left out by hand. */
export function FitTab({ measurement, fits, onRefit }: FitTabProps) {
  const queryClient = useQueryClient();
  const canEdit = useCanEdit();
  const [draft, setDraft] = useState<{ version: number; points: number[] }>();
  const save = useMutation({
    mutationFn: (body: NonNullable<typeof draft>) =>
      unwrap(api.PUT('/api/measurements/{id}/excluded-points', { params: { path: { id: measurement.id } }, body })),
    onSuccess: async () => {
      await queryClient.invalidateQueries({ queryKey: ['measurement', measurement.id] });
      setDraft(undefined);
      onRefit();
    },
  });
  const toggle = (point: number) =>
    setDraft(
      (old) =>
        old && {
          ...old,
          points: old.points.includes(point) ? old.points.filter((other) => other !== point) : [...old.points, point],
        },
    );

  return (
    <Stack>
      {draft && (
        <Card className="no-print">
          <Group align="flex-end" gap="xs">
            <MultiSelect
              label="Points to leave out"
              description="Click points in any of the plots, or pick them here. The stored data stay as they are."
              flex="1 1 320px"
              autoFocus
              searchable
              openOnFocus={false}
              limit={200}
              data={measurement.frequencyHz.map((frequency, point) => ({
                value: String(point),
                label: `${formatQuantity(frequency, 'Hz')} (point ${point + 1})`,
              }))}
              value={draft.points.map(String)}
              onChange={(points) => setDraft({ ...draft, points: points.map(Number) })}
            />
            <Button variant="default" onClick={() => setDraft(undefined)}>
              Cancel
            </Button>
            <Button loading={save.isPending} onClick={() => save.mutate(draft)}>
              Save and fit again
            </Button>
          </Group>
        </Card>
      )}
      <SpectrumCharts
        spectrum={measurement}
        fits={fits}
        picking={draft && { points: draft.points, toggle }}
        controls={
          canEdit && (
            <Button
              variant="default"
              size="xs"
              disabled={draft !== undefined}
              onClick={() => setDraft({ version: measurement.version, points: measurement.excludedPoints })}
            >
              Leave out points
            </Button>
          )
        }
      />
      <ParameterTable fits={fits} />
    </Stack>
  );
}
