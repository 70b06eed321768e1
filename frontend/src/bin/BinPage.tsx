import { Box, Card } from '@mantine/core';
import { keepPreviousData, useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { useCanEdit } from '../accounts/session';
import { api, byId, type Schema, unwrap } from '../api/client';
import { type Column, DataTable } from '../ui/DataTable';
import { notifyDone } from '../ui/notify';
import { Page } from '../ui/Page';
import { RowButton } from '../ui/RowButton';
import { EmptyState, Loaded } from '../ui/states';
import { TwoLines } from '../ui/TwoLines';
import { formatDateTime } from '../ui/time';
import { useRemoteView } from '../ui/useRemoteView';

type Entry = Schema<'BinEntry'>;

const PAGE_SIZE = 50;

function restoreEntry({ kind, id, stackId }: Entry): Promise<unknown> {
  switch (kind) {
    case 'stack':
      return unwrap(api.POST('/api/stacks/{id}/restore', byId(id)));
    case 'measurement':
      return unwrap(api.POST('/api/measurements/{id}/restore', byId(id)));
    case 'event':
      return unwrap(
        api.POST('/api/stacks/{id}/history/events/{eventId}/restore', {
          params: { path: { id: stackId, eventId: id } },
        }),
      );
  }
}

function describe({ kind, stackName }: Entry): string {
  return {
    stack: 'Stack, with all it holds',
    measurement: `Measurement of ${stackName}`,
    event: `Event of ${stackName}`,
  }[kind];
}

export function BinPage() {
  const queryClient = useQueryClient();
  const canEdit = useCanEdit();
  const {
    asked: { search, page, descending },
    ...remote
  } = useRemoteView({ sort: 'when', descending: true });
  const query = { search, page, descending, size: PAGE_SIZE };
  const entries = useQuery({
    // Under "stacks", so that it follows what others delete and restore.
    queryKey: ['stacks', 'bin', query],
    queryFn: () => unwrap(api.GET('/api/bin', { params: { query } })),
    placeholderData: keepPreviousData,
  });
  const restore = useMutation({
    mutationFn: restoreEntry,
    onSuccess: (_, entry) => notifyDone(`Restored ${entry.name}.`),
    onSettled: () => queryClient.invalidateQueries({ queryKey: ['stacks'] }),
  });

  const columns: Column<Entry>[] = [
    {
      key: 'name',
      header: 'Name',
      render: (entry) => (
        <Box style={{ overflowWrap: 'anywhere' }}>
          <TwoLines detail={describe(entry)}>{entry.name}</TwoLines>
        </Box>
      ),
    },
    {
      key: 'when',
      header: 'Deleted',
      sort: true,
      render: (entry) => <TwoLines detail={`by ${entry.deletedBy}`}>{formatDateTime(entry.deletedAt)}</TwoLines>,
    },
  ];
  if (canEdit)
    columns.push({
      key: 'restore',
      header: 'Action',
      align: 'right',
      render: (entry) => (
        <RowButton
          label="Restore"
          subject={entry.name}
          loading={restore.isPending && restore.variables === entry}
          onClick={() => restore.mutate(entry)}
        />
      ),
    });

  return (
    <Page
      title="Bin"
      description="Deleted stacks, measurements and events stay here, with their files and fits, until someone restores them."
    >
      <Card>
        <Loaded query={entries}>
          {({ items, total }) => (
            <DataTable
              label="Bin"
              rows={items}
              columns={columns}
              rowKey={(entry) => `${entry.kind} ${entry.id}`}
              pageSize={PAGE_SIZE}
              remote={{ total, ...remote }}
              empty={<EmptyState title="The bin is empty" />}
            />
          )}
        </Loaded>
      </Card>
    </Page>
  );
}
