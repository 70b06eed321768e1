import { formatHours } from '../../lab/conditions';
import { MeasurementLink } from '../../lab/MeasurementLink';
import { type Column, DataTable } from '../../ui/DataTable';
import { formatProbability } from '../../ui/format';
import { glossary } from '../../ui/glossary';
import { StatusBadge } from '../../ui/StatusBadge';
import { Term } from '../../ui/Term';
import { TwoLines } from '../../ui/TwoLines';
import { formatDateTime } from '../../ui/time';
import { highestProbability } from '../indicators';
import { whenText } from '../naming';
import type { Point, Series } from '../queries';

const VALIDITIES = ['valid', 'doubtful', 'invalid'] as const;

interface PointsTableProps {
  series: Series;
  /** Makes the rows selectable, and puts the earliest first. */
  selection?: { keys: number[]; onChange: (keys: number[]) => void };
}

export function PointsTable({ series, selection }: PointsTableProps) {
  const order = new Map(series.points.map((point, index) => [point.measurementId, index]));
  const columns: Column<Point>[] = [
    {
      key: 'time',
      header: 'When',
      render: (point) => <When point={point} />,
      sort: (point) => order.get(point.measurementId),
    },
    {
      key: 'name',
      header: 'Measurement',
      render: (point) => <MeasurementLink id={point.measurementId} name={point.name} />,
      sort: (point) => point.name,
    },
    {
      key: 'status',
      header: 'Status',
      render: (point) => (
        <TwoLines detail={point.note}>
          <StatusBadge status={point.assessment} />
        </TwoLines>
      ),
      sort: (point) => point.assessment,
    },
    {
      key: 'probability',
      wideOnly: true,
      header: (
        <Term means="The highest probability, over the indicators, of a move by more than the stack's threshold.">
          Probability of change
        </Term>
      ),
      render: (point) => formatProbability(highestProbability(series, point)),
    },
    {
      key: 'validity',
      wideOnly: true,
      header: (
        <Term means={`${glossary.kramersKronig} An invalid spectrum stays out of baselines and trends.`}>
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
      label="Measurements of the series"
      rows={series.points}
      columns={columns}
      rowKey={(point) => point.measurementId}
      searchText={
        series.points.length > 10 ? (point) => `${point.name} ${point.assessment} ${point.validity ?? ''}` : undefined
      }
      initialView={{ sort: 'time', descending: !selection }}
      pageSize={10}
      selection={selection && { ...selection, nameOf: (point) => point.name }}
    />
  );
}

function When({ point: { hours, date } }: { point: Point }) {
  if (hours == null || !date) return whenText({ hours, date });
  return <TwoLines detail={formatDateTime(date)}>{formatHours(hours)}</TwoLines>;
}
