import { Anchor, Button, Text } from '@mantine/core';
import { useState } from 'react';
import { api, unwrap } from '../../api/client';
import { FormDialog } from '../../ui/FormDialog';
import { formatCount } from '../../ui/format';
import { PointsTable } from '../course/PointsTable';
import { type History, pickBaseline, type Series, useHistoryChange } from '../queries';
import { EventDialog } from './EventDialog';

interface BaselineDialogProps {
  stackId: number;
  history: History;
  series: Series;
  onClose: () => void;
}

export function BaselineDialog({ stackId: id, history, series, onClose }: BaselineDialogProps) {
  const picked = series.baselines.filter((period) => period.picked);
  const [keys, setKeys] = useState(picked.flatMap((period) => period.measurementIds));
  const [renewing, setRenewing] = useState(false);
  const save = useHistoryChange(
    id,
    async (measurementIds: number[] | 'automatic') => {
      if (measurementIds !== 'automatic') {
        await pickBaseline(id, measurementIds);
        return;
      }
      for (const { measurementId } of picked.flatMap((period) => series.points[period.firstPoint] ?? [])) {
        await unwrap(
          api.DELETE('/api/stacks/{id}/history/baseline/{measurementId}', { params: { path: { id, measurementId } } }),
        );
      }
    },
    onClose,
  );
  if (renewing)
    return (
      <EventDialog
        stackId={id}
        history={history}
        initial={{ kind: 'repair', renewsBaseline: true }}
        onClose={onClose}
      />
    );
  return (
    <FormDialog
      title="Pick the baseline"
      action={keys.length > 0 ? `Use ${formatCount(keys.length, 'measurement')}` : 'Use as baseline'}
      size={900}
      disabled={keys.length === 0}
      mutation={{ ...save, mutate: () => save.mutate(keys) }}
      onClose={onClose}
    >
      <Text size="sm">
        Tick the measurements that show the healthy state. One is enough, and several make it surer. After a repair,{' '}
        <Anchor component="button" type="button" inherit underline="always" onClick={() => setRenewing(true)}>
          renew the baseline
        </Anchor>{' '}
        instead, so that earlier measurements keep theirs.
      </Text>
      {picked.length > 0 && (
        <Button variant="default" size="xs" w="fit-content" onClick={() => save.mutate('automatic')}>
          Go back to the start of the series
        </Button>
      )}
      <PointsTable series={series} selection={{ keys, onChange: setKeys }} />
    </FormDialog>
  );
}
