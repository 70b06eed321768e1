import { Anchor, Button, Card, Group, Progress, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import { Link } from 'react-router';
import { useCanEdit } from '../accounts/session';
import type { Schema } from '../api/client';
import { useLiveProgress } from '../api/live';
import { METHODS } from '../fits/shown';
import { ConfirmModal } from '../ui/ConfirmModal';
import { type Column, DataTable } from '../ui/DataTable';
import { Estimate } from '../ui/Estimate';
import { formatCount, formatDateTime } from '../ui/format';
import { notifyDone } from '../ui/notify';
import { ParameterName } from '../ui/ParameterName';
import { Sentences } from '../ui/Sentences';
import { StatusBadge } from '../ui/StatusBadge';
import { EmptyState, Loaded } from '../ui/states';
import { Term } from '../ui/Term';
import { FIRST_PAGE, type TableView } from '../ui/tableView';
import { BulkEditButton } from '../uploads/BulkEditButton';
import { channelName, formatHours, operatingPoint } from './conditions';
import { measurementsQuery, moveToBin, PAGE_SIZE } from './queries';

type Row = Schema<'MeasurementRow'>;

const resistanceColumn = (name: string, field: 'rs' | 'rp' | 'rtotal'): Column<Row> => ({
  key: field,
  header: <ParameterName name={name} />,
  render: ({ fit }) => {
    const summary = fit?.reliable ? fit[field] : undefined;
    return summary ? (
      <Estimate interval={summary} unit={summary.unit} determined={summary.determined || summary.fixed} />
    ) : (
      '–'
    );
  },
});

/** A sortable column's key is the server's name for its order. */
const COLUMNS: Column<Row>[] = [
  { key: 'name', header: 'Name', sort: true, render: (row) => <NameCell row={row} /> },
  { key: 'channel', header: 'Channel', sort: true, render: (row) => channelName(row.channel) },
  { key: 'measured-at', header: 'Measured', sort: true, render: (row) => formatDateTime(row.measuredAt) },
  { key: 'operating-hours', header: 'Hours', sort: true, render: (row) => formatHours(row.operatingHours) },
  {
    key: 'current',
    header: 'Conditions',
    sort: true,
    render: (row) => operatingPoint({ ...row, voltageV: null, fuelUtilisationPercent: null }).join(', ') || '–',
  },
  { key: 'fit', header: 'Fit', render: ({ fit }) => (fit ? <FitCell fit={fit} /> : 'Not fitted') },
  resistanceColumn('Rs', 'rs'),
  resistanceColumn('Rp', 'rp'),
  resistanceColumn('Rtotal', 'rtotal'),
];

export function MeasurementList({ stackId }: { stackId: number }) {
  const [view, setView] = useState<TableView>({ ...FIRST_PAGE, descending: true });
  const [search] = useDebouncedValue(view.search, 200);
  const [selected, setSelected] = useState<number[]>([]);
  const canEdit = useCanEdit();
  const page = useQuery(measurementsQuery(stackId, { ...view, search }));
  return (
    <Card>
      <Loaded query={page}>
        {({ items, total }) => (
          <DataTable
            label="Measurements"
            rows={items}
            columns={COLUMNS}
            rowKey={(row) => row.id}
            pageSize={PAGE_SIZE}
            remote={{ total, view, onChange: setView }}
            selection={{ keys: selected, onChange: setSelected, nameOf: (row) => row.name }}
            toolbar={
              selected.length > 0 ? (
                <SelectionActions stackId={stackId} ids={selected} onChange={setSelected} />
              ) : (
                canEdit && total > 0 && !view.search && <BulkEditButton stackId={stackId} measurementIds={[]} />
              )
            }
            empty={
              <EmptyState title="No measurements yet">
                Spectra that are dropped on this stack appear here, and are fitted at once.
              </EmptyState>
            }
          />
        )}
      </Loaded>
    </Card>
  );
}

function NameCell({ row }: { row: Row }) {
  return (
    <>
      <Anchor
        component={Link}
        to={`/measurements/${row.id}`}
        size="sm"
        display="block"
        miw={150}
        maw={300}
        style={{ overflowWrap: 'anywhere' }}
      >
        {row.name}
      </Anchor>
      {row.warnings.length > 0 && (
        <Text component="div" size="xs" c="dimmed">
          <Term means={<Sentences>{row.warnings}</Sentences>}>
            {formatCount(row.warnings.length, 'note')} on the file
          </Term>
        </Text>
      )}
    </>
  );
}

function FitCell({ fit }: { fit: Schema<'FitHeadline'> }) {
  const progress = useLiveProgress('fit', fit.id);
  if (fit.status !== 'done') {
    return (
      <>
        <StatusBadge status={fit.status} />
        {fit.status === 'running' && (
          <Progress size="xs" mt={4} aria-label="Progress of the fit" value={100 * (progress?.fraction ?? 0)} />
        )}
      </>
    );
  }
  const unreliable = fit.checking ? 'pending' : 'unreliable';
  return (
    <>
      <StatusBadge status={fit.reliable ? 'reliable' : unreliable} />
      <Text size="xs" c="dimmed" style={{ whiteSpace: 'nowrap' }}>
        {[fit.arcs && formatCount(fit.arcs, 'arc'), METHODS[fit.method].label, fit.checking && 'being checked']
          .filter(Boolean)
          .join(', ')}
      </Text>
    </>
  );
}

function SelectionActions({
  stackId,
  ids,
  onChange,
}: {
  stackId: number;
  ids: number[];
  onChange: (ids: number[]) => void;
}) {
  const queryClient = useQueryClient();
  const canEdit = useCanEdit();
  const [confirming, setConfirming] = useState(false);
  const count = formatCount(ids.length, 'measurement');
  const remove = useMutation({
    mutationFn: async () => {
      const outcomes = await Promise.allSettled(ids.map(moveToBin));
      onChange(ids.filter((_, index) => outcomes[index]?.status === 'rejected'));
      const failure = outcomes.find((outcome) => outcome.status === 'rejected');
      if (failure) throw failure.reason;
      notifyDone(`${count} moved to the bin.`);
    },
    onSettled: () => queryClient.invalidateQueries({ queryKey: ['stack', stackId] }),
  });
  return (
    <Group gap="xs">
      <Text size="sm">{ids.length} selected</Text>
      <Button variant="default" component={Link} to={`/compare?measurements=${ids.join(',')}`}>
        Compare
      </Button>
      {canEdit && <BulkEditButton stackId={stackId} measurementIds={ids} />}
      {canEdit && (
        <Button variant="default" onClick={() => setConfirming(true)}>
          Move to the bin
        </Button>
      )}
      <Button variant="subtle" onClick={() => onChange([])}>
        Clear
      </Button>
      <ConfirmModal
        opened={confirming}
        title={`Move ${count} to the bin?`}
        action="Move to the bin"
        busy={remove.isPending}
        onConfirm={remove.mutate}
        onClose={() => setConfirming(false)}
      >
        They leave the history, and can be restored from the bin.
      </ConfirmModal>
    </Group>
  );
}
