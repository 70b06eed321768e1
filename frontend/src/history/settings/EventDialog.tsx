import { Checkbox, NativeSelect, NumberInput, SimpleGrid, Text, Textarea } from '@mantine/core';
import { useState } from 'react';
import { api, unwrap } from '../../api/client';
import { channelName } from '../../lab/conditions';
import { DateTimeInput } from '../../ui/DateTimeInput';
import { FormDialog } from '../../ui/FormDialog';
import { EVENT_KINDS } from '../naming';
import { type History, type StackEvent, useHistoryChange } from '../queries';

type Details = StackEvent['details'];

interface EventDialogProps {
  stackId: number;
  history: History;
  /** Of the event to change; without it one is added. */
  eventId?: number;
  initial: Details;
  onClose: () => void;
}

export function EventDialog({ stackId: id, history, eventId, initial, onClose }: EventDialogProps) {
  const [details, setDetails] = useState(initial);

  const [hours, setHours] = useState<string | number>(initial.operatingHours ?? '');
  const set = (changes: Partial<Details>) => setDetails({ ...details, ...changes });
  const save = useHistoryChange(
    id,
    () => {
      const body = { ...details, operatingHours: hours === '' ? null : Number(hours) };
      return eventId === undefined
        ? unwrap(api.POST('/api/stacks/{id}/history/events', { params: { path: { id } }, body }))
        : unwrap(api.PUT('/api/stacks/{id}/history/events/{eventId}', { params: { path: { id, eventId } }, body }));
    },
    onClose,
  );
  const channels = [
    ...new Set([...history.series.map((series) => series.channel), ...(initial.channel ? [initial.channel] : [])]),
  ];
  return (
    <FormDialog
      title={eventId === undefined ? 'Add an event' : 'Edit the event'}
      action="Save"
      size="lg"
      mutation={save}
      onClose={onClose}
    >
      <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="sm">
        <NativeSelect
          label="What happened"
          data-autofocus
          data={Object.entries(EVENT_KINDS).map(([value, label]) => ({ value, label }))}
          value={details.kind}
          onChange={(event) => set({ kind: event.currentTarget.value as Details['kind'] })}
        />
        <NativeSelect
          label="Channel"
          data={[{ value: '', label: 'All' }, ...channels.map((value) => ({ value, label: channelName(value) }))]}
          value={details.channel ?? ''}
          onChange={(event) => set({ channel: event.currentTarget.value })}
        />
        <NumberInput label="Operating hours" min={0} value={hours} onChange={setHours} />
        <DateTimeInput label="Time" initial={initial.occurredAt} onChange={(occurredAt) => set({ occurredAt })} />
      </SimpleGrid>
      <Text size="xs" c="dimmed">
        Either the hours or the time is enough.
      </Text>
      <Textarea
        label="Note"
        rows={2}
        value={details.note ?? ''}
        onChange={(event) => set({ note: event.currentTarget.value })}
      />
      <Checkbox
        label="Renew the baseline from here"
        description="The next five reliable measurements become the new baseline, as after a repair."
        checked={details.renewsBaseline ?? false}
        onChange={(event) => set({ renewsBaseline: event.currentTarget.checked })}
      />
    </FormDialog>
  );
}
