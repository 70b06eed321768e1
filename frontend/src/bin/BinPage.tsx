import { Box, Button, Card } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { keepPreviousData, useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { useCanEdit, useUser } from '../accounts/session';
import { api, byId, type Schema, unwrap } from '../api/client';
import { formatBytes } from '../ui/bytes';
import { ConfirmDialog } from '../ui/ConfirmDialog';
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
  const mayEmpty = useUser()?.role === 'administrator';
  const [emptying, dialog] = useDisclosure();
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

  async function empty() {
    const { fileBytes } = await unwrap(api.DELETE('/api/admin/bin'));
    notifyDone(`The bin was emptied, with ${formatBytes(fileBytes)} of files.`);
    await entries.refetch();
  }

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
      description="Deleted stacks, measurements and events stay here, with their files and fits, until someone restores them or an administrator empties the bin."
      actions={
        mayEmpty &&
        Boolean(entries.data?.total) && (
          <Button variant="default" onClick={dialog.open}>
            Empty the bin
          </Button>
        )
      }
    >
      {emptying && (
        <ConfirmDialog title="Empty the bin?" action="Delete for good" onConfirm={empty} onClose={dialog.close}>
          All that is in the bin goes, with its files and fits, also what the search hides. Only a backup can bring it
          back.
        </ConfirmDialog>
      )}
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
