import { Button, Card } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import { api, type Schema, unwrap } from '../api/client';
import { type Column, DataTable } from '../ui/DataTable';
import { formatDateTime } from '../ui/format';
import { notifyDone } from '../ui/notify';
import { Page } from '../ui/Page';
import { EmptyState, Loaded } from '../ui/states';
import { FIRST_PAGE } from '../ui/tableView';
import { useCanEdit } from './session';

type Entry = Schema<'BinEntry'>;

const PAGE_SIZE = 50;

async function restoreEntry({ kind, id }: Entry): Promise<void> {
  const options = { params: { path: { id } } };
  if (kind === 'stack') await unwrap(api.POST('/api/stacks/{id}/restore', options));
  else await unwrap(api.POST('/api/measurements/{id}/restore', options));
}

export function BinPage() {
  const queryClient = useQueryClient();
  const canEdit = useCanEdit();
  const [view, setView] = useState(FIRST_PAGE);
  const [search] = useDebouncedValue(view.search, 250);
  const query = { search, page: view.page, size: PAGE_SIZE };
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
    { key: 'name', header: 'Name', render: (entry) => entry.name },
    {
      key: 'kind',
      header: 'What',
      render: (entry) => (entry.kind === 'stack' ? 'Stack, with all it holds' : `Measurement of ${entry.stackName}`),
    },
    { key: 'when', header: 'Deleted', render: (entry) => formatDateTime(entry.deletedAt) },
    { key: 'who', header: 'By', render: (entry) => entry.deletedBy },
  ];
  if (canEdit)
    columns.push({
      key: 'restore',
      header: 'Action',
      align: 'right',
      render: (entry) => (
        <Button
          variant="default"
          size="compact-sm"
          aria-label={`Restore ${entry.name}`}
          loading={restore.isPending && restore.variables === entry}
          onClick={() => restore.mutate(entry)}
        >
          Restore
        </Button>
      ),
    });

  return (
    <Page
      title="Bin"
      description="Deleted stacks and measurements stay here, with their files and fits, until someone restores them."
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
              remote={{ total, view, onChange: setView }}
              empty={<EmptyState title="The bin is empty" />}
            />
          )}
        </Loaded>
      </Card>
    </Page>
  );
}
