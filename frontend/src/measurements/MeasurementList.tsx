import { Box, Button, Card, Group, Progress, SegmentedControl, Text } from '@mantine/core';
import { useQuery, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import { Link } from 'react-router';
import { useCanEdit } from '../accounts/session';
import type { Schema } from '../api/client';
import { useLiveProgress } from '../api/live';
import { METHODS } from '../fits/shown';
import { channelName, formatHours, operatingPoint } from '../lab/conditions';
import { MeasurementLink } from '../lab/MeasurementLink';
import { measurementsQuery, moveToBin, PAGE_SIZE } from '../lab/measurementQueries';
import { ConfirmDialog } from '../ui/ConfirmDialog';
import { type Column, DataTable } from '../ui/DataTable';
import { formatCount, joinFacts } from '../ui/format';
import { notifyDone } from '../ui/notify';
import { Sentences } from '../ui/Sentences';
import { StatusBadge } from '../ui/StatusBadge';
import { EmptyState, Loaded } from '../ui/states';
import { Term } from '../ui/Term';
import { TwoLines } from '../ui/TwoLines';
import { formatDateTime } from '../ui/time';
import { useRemoteView } from '../ui/useRemoteView';
import { BulkEditButton } from '../uploads/BulkEditButton';
import { RESISTANCE_SETS, type ResistanceSet, resistanceColumns } from './resistanceColumns';

type Row = Schema<'MeasurementRow'>;

/** A sortable column's key is the server's name for its order. */
const COLUMNS: Column<Row>[] = [
  { key: 'name', header: 'Name', sort: true, render: (row) => <NameCell row={row} /> },
  { key: 'channel', header: 'Channel', wideOnly: true, sort: true, render: (row) => channelName(row.channel) },
  {
    key: 'measured-at',
    header: 'Measured',
    wideOnly: true,
    sort: true,
    render: (row) => formatDateTime(row.measuredAt),
  },
  {
    key: 'operating-hours',
    header: 'Hours',
    wideOnly: true,
    sort: true,
    render: (row) => formatHours(row.operatingHours),
  },
  {
    key: 'current',
    header: 'Conditions',
    wideOnly: true,
    sort: true,
    render: (row) => operatingPoint({ ...row, voltageV: null, fuelUtilisationPercent: null }).join(', ') || '–',
  },
  { key: 'fit', header: 'Circuit fit', render: ({ fit }) => (fit ? <FitCell fit={fit} /> : 'Not fitted') },
];

export function MeasurementList({ stackId }: { stackId: number }) {
  const { asked, ...remote } = useRemoteView({ descending: true });
  const [selected, setSelected] = useState<number[]>([]);
  const [set, setSet] = useState<ResistanceSet>('measured');
  const canEdit = useCanEdit();
  const page = useQuery(measurementsQuery(stackId, asked));
  return (
    <Card>
      <Loaded query={page}>
        {({ items, total }) => (
          <DataTable
            label="Measurements"
            rows={items}
            columns={[...COLUMNS, ...resistanceColumns(set, items)]}
            rowKey={(row) => row.id}
            pageSize={PAGE_SIZE}
            remote={{ total, ...remote }}
            selection={{ keys: selected, onChange: setSelected, nameOf: (row) => row.name }}
            toolbar={
              selected.length > 0 ? (
                <SelectionActions stackId={stackId} ids={selected} onChange={setSelected} />
              ) : (
                total > 0 && (
                  <Group gap="xs">
                    <SegmentedControl
                      aria-label="Resistances"
                      size="xs"
                      data={[...RESISTANCE_SETS]}
                      value={set}
                      onChange={setSet}
                    />
                    {canEdit && !asked.search && <BulkEditButton stackId={stackId} />}
                  </Group>
                )
              )
            }
            empty={
              <EmptyState title="No measurements yet">
                Spectra that are dropped on this stack appear here with their resistances.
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
    <Box maw={320}>
      <MeasurementLink id={row.id} name={row.name} />
      <Text size="xs" c="dimmed" hiddenFrom="md">
        {joinFacts([
          channelName(row.channel),
          row.operatingHours == null
            ? row.measuredAt && formatDateTime(row.measuredAt)
            : formatHours(row.operatingHours),
        ])}
      </Text>
      {row.warnings.length > 0 && (
        <Text component="div" size="xs" c="dimmed">
          <Term means={<Sentences>{row.warnings}</Sentences>}>
            {formatCount(row.warnings.length, 'note')} on the file
          </Term>
        </Text>
      )}
    </Box>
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
    <TwoLines
      detail={joinFacts(
        [fit.arcs && formatCount(fit.arcs, 'arc'), METHODS[fit.method].label, fit.checking && 'being checked'],
        ', ',
      )}
    >
      <StatusBadge status={fit.reliable ? 'reliable' : unreliable} />
    </TwoLines>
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
  async function remove() {
    const outcomes = await Promise.allSettled(ids.map(moveToBin));
    await queryClient.invalidateQueries({ queryKey: ['stack', stackId] });
    onChange(ids.filter((_, index) => outcomes[index]?.status === 'rejected'));
    const failure = outcomes.find((outcome) => outcome.status === 'rejected');
    if (failure) throw failure.reason;
    notifyDone(`${count} moved to the bin.`);
  }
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
      {confirming && (
        <ConfirmDialog
          title={`Move ${count} to the bin?`}
          action="Move to the bin"
          onConfirm={remove}
          onClose={() => setConfirming(false)}
        >
          They leave the history, and can be restored from the bin.
        </ConfirmDialog>
      )}
    </Group>
  );
}
