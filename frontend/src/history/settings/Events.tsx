import { ActionIcon, Button, Group, Table, Text } from '@mantine/core';
import { IconPencil, IconTrash } from '@tabler/icons-react';
import { useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useCanEdit } from '../../accounts/session';
import { api, unwrap } from '../../api/client';
import { channelName } from '../../lab/conditions';
import { ConfirmDialog } from '../../ui/ConfirmDialog';
import { joinFacts } from '../../ui/format';
import { Section } from '../../ui/Page';
import { ScrollingTable } from '../../ui/ScrollingTable';
import { EVENT_KINDS, whenText } from '../naming';
import type { History, StackEvent } from '../queries';
import { EventDialog } from './EventDialog';

export function Events({ stackId, history }: { stackId: number; history: History }) {
  const canEdit = useCanEdit();
  const queryClient = useQueryClient();
  const [editing, setEditing] = useState<StackEvent | 'new'>();
  const [deleting, setDeleting] = useState<StackEvent>();
  async function remove({ id: eventId }: StackEvent) {
    await unwrap(
      api.DELETE('/api/stacks/{id}/history/events/{eventId}', { params: { path: { id: stackId, eventId } } }),
    );
    await queryClient.invalidateQueries({ queryKey: ['stack', stackId] });
  }
  return (
    <Section
      title="Events"
      description={
        history.events.length === 0 &&
        'None yet. Note a thermal cycle, a fuel change, a leak or a repair, and it appears on the charts.'
      }
      actions={
        canEdit && (
          <Button variant="default" size="xs" onClick={() => setEditing('new')}>
            Add event
          </Button>
        )
      }
    >
      {history.events.length > 0 && (
        <EventsTable
          events={history.events}
          actions={(event) =>
            canEdit && (
              <Group gap={2} wrap="nowrap" justify="flex-end">
                <ActionIcon
                  variant="subtle"
                  color="gray"
                  aria-label={`Edit the event at ${whenText(event)}`}
                  onClick={() => setEditing(event)}
                >
                  <IconPencil size={16} />
                </ActionIcon>
                <ActionIcon
                  variant="subtle"
                  color="gray"
                  aria-label={`Move the event at ${whenText(event)} to the bin`}
                  onClick={() => setDeleting(event)}
                >
                  <IconTrash size={16} />
                </ActionIcon>
              </Group>
            )
          }
        />
      )}
      {editing && (
        <EventDialog
          stackId={stackId}
          history={history}
          eventId={editing === 'new' ? undefined : editing.id}
          initial={editing === 'new' ? { kind: 'thermal-cycle' } : editing.details}
          onClose={() => setEditing(undefined)}
        />
      )}
      {deleting && (
        <ConfirmDialog
          title="Move this event to the bin?"
          action="Move to the bin"
          onConfirm={() => remove(deleting)}
          onClose={() => setDeleting(undefined)}
        >
          It can be restored from there.{deleting.details.renewsBaseline && ' The earlier baseline will apply again.'}
        </ConfirmDialog>
      )}
    </Section>
  );
}

export function EventsTable({ events, actions }: { events: StackEvent[]; actions?: (event: StackEvent) => ReactNode }) {
  return (
    <ScrollingTable label="Events">
      <Table.Tbody>
        {events.map((event) => {
          const { kind, channel, note, renewsBaseline } = event.details;
          return (
            <Table.Tr key={event.id}>
              <Table.Td style={{ overflowWrap: 'anywhere' }}>
                <Text size="sm" fw={600}>
                  {joinFacts(
                    [EVENT_KINDS[kind], channel && channelName(channel), renewsBaseline && 'renews the baseline'],
                    ', ',
                  )}
                </Text>
                {note}
              </Table.Td>
              <Table.Td>
                {whenText(event)}
                {event.hours == null && (
                  <Text size="xs" c="dimmed">
                    Give it operating hours to place it in the history.
                  </Text>
                )}
              </Table.Td>
              {actions && <Table.Td>{actions(event)}</Table.Td>}
            </Table.Tr>
          );
        })}
      </Table.Tbody>
    </ScrollingTable>
  );
}
