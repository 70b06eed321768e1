import { Anchor, Text } from '@mantine/core';
import { Link } from 'react-router';
import { type Column, DataTable } from '../ui/DataTable';
import { formatProbability } from '../ui/format';
import { StatusBadge } from '../ui/StatusBadge';
import { Term } from '../ui/Term';
import { highestProbability } from './indicators';
import { whenText } from './naming';
import type { Point, Series } from './queries';

const VALIDITIES = ['valid', 'doubtful', 'invalid'] as const;

interface PointsTableProps {
  series: Series;
  /** Makes the rows selectable, and puts the earliest first. */
  selection?: { keys: number[]; onChange: (keys: number[]) => void };
}

export function PointsTable({ series, selection }: PointsTableProps) {
  const order = new Map(series.points.map((point, index) => [point.measurementId, index]));
  const columns: Column<Point>[] = [
    { key: 'time', header: 'When', render: whenText, sort: (point) => order.get(point.measurementId) },
    {
      key: 'name',
      header: 'Measurement',
      render: (point) => (
        <Anchor
          component={Link}
          to={`/measurements/${point.measurementId}`}
          size="sm"
          display="block"
          miw={140}
          style={{ overflowWrap: 'anywhere' }}
        >
          {point.name}
        </Anchor>
      ),
      sort: (point) => point.name,
    },
    {
      key: 'status',
      header: 'Status',
      render: (point) => (
        <>
          <StatusBadge status={point.status} />
          <Text size="xs" c="dimmed" maw={320}>
            {point.note}
          </Text>
        </>
      ),
      sort: (point) => point.status,
    },
    {
      key: 'probability',
      header: (
        <Term means="The highest probability, over the indicators, of a move by more than the stack's threshold.">
          Probability of change
        </Term>
      ),
      render: (point) => formatProbability(highestProbability(point)),
    },
    {
      key: 'validity',
      header: (
        <Term means="Whether the cell was steady during the sweep. An invalid spectrum stays out of baselines and trends.">
          Kramers-Kronig
        </Term>
      ),
      render: (point) => {
        const verdict = VALIDITIES.find((known) => known === point.validity);
        return verdict && <StatusBadge status={verdict} />;
      },
    },
  ];
  return (
    <DataTable
      label="Points of the series"
      rows={series.points}
      columns={columns}
      rowKey={(point) => point.measurementId}
      searchText={
        series.points.length > 10 ? (point) => `${point.name} ${point.status} ${point.validity ?? ''}` : undefined
      }
      initialView={{ sort: 'time', descending: !selection }}
      pageSize={10}
      selection={selection && { ...selection, nameOf: (point) => point.name }}
    />
  );
}
