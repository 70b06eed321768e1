import { Anchor, Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { Link, useNavigate } from 'react-router';
import { useCanEdit } from '../accounts/session';
import { api, type Schema, unwrap } from '../api/client';
import { useLiveProgress } from '../api/live';
import { type Column, DataTable } from '../ui/DataTable';
import { Section } from '../ui/Page';
import { StatusBadge } from '../ui/StatusBadge';
import { EmptyState, ErrorState, Loaded } from '../ui/states';
import { formatDateTime } from '../ui/time';
import { useRecords } from './queries';

type Row = Schema<'RecordRow'>;

function RowStatus({ row }: { row: Row }) {
  const progress = useLiveProgress('record', row.id);
  const running = row.status === 'running' && progress;
  return <StatusBadge status={row.status}>{running ? `${Math.round(100 * progress.fraction)} %` : null}</StatusBadge>;
}

const COLUMNS: Column<Row>[] = [
  {
    key: 'name',
    header: 'Record',
    sort: (row) => row.name,
    render: (row) => (
      <Anchor component={Link} to={`/records/${row.id}`} size="sm">
        {row.name}
      </Anchor>
    ),
  },
  { key: 'status', header: 'Status', sort: (row) => row.status, render: (row) => <RowStatus row={row} /> },
  { key: 'spectra', header: 'Spectra', wideOnly: true, sort: (row) => row.spectra, render: (row) => row.spectra },
  {
    key: 'uploaded',
    header: 'Uploaded',
    sort: (row) => row.uploadedAt,
    render: (row) => formatDateTime(row.uploadedAt),
  },
];

export function RecordsPanel({ stackId }: { stackId: number }) {
  const navigate = useNavigate();
  const canEdit = useCanEdit();
  const query = useRecords(stackId);
  const [selected, setSelected] = useState<number[]>([]);
  const join = useMutation({
    meta: { inlineError: true },
    mutationFn: () =>
      unwrap(
        api.POST('/api/stacks/{id}/records/join', { params: { path: { id: stackId } }, body: { recordIds: selected } }),
      ),
    onSuccess: (joined) => navigate(`/records/${joined.id}`),
  });
  return (
    <Section
      title="Time records"
      description="Current and voltage against time. Records of one state, made with different clock rates, can be joined into one wider spectrum; their own spectra then move to the bin."
    >
      <ErrorState error={join.error} />
      <Loaded query={query}>
        {({ items }) => (
          <DataTable
            label="Time records"
            rows={items}
            columns={COLUMNS}
            rowKey={(row) => row.id}
            searchText={items.length > 0 ? (row) => row.files.join(' ') : undefined}
            selection={canEdit ? { keys: selected, onChange: setSelected, nameOf: (row) => row.name } : undefined}
            toolbar={
              canEdit &&
              items.length > 1 && (
                <Button
                  variant="default"
                  disabled={selected.length < 2}
                  loading={join.isPending}
                  onClick={() => join.mutate()}
                >
                  Join into one spectrum
                </Button>
              )
            }
            empty={
              <EmptyState title="No time records yet">
                Drop one like any other file: a table of time, current and one or more voltages, as text, EC-Lab text,
                .npy or .npz.
              </EmptyState>
            }
          />
        )}
      </Loaded>
    </Section>
  );
}
