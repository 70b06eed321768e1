import { Table, Text } from '@mantine/core';
import { excludesZero, formatEstimate, formatProbability, type Interval } from '../ui/format';
import type { Compared } from './compared';

interface DifferenceProps {
  difference: Interval;
  unit: string;
  /** Absent where the reference is too close to zero. */
  percent?: Interval | null;
  probabilityHigher: number;
}

export function Difference({ difference, unit, percent, probabilityHigher }: DifferenceProps) {
  const higher = probabilityHigher >= 0.5;
  const sign = difference.median > 0 ? '+' : '';
  const absolute = formatEstimate(difference, unit);
  const relative = percent && formatEstimate(percent, '%');
  return (
    <div style={{ whiteSpace: 'nowrap' }}>
      <Text size="sm" fw={excludesZero(percent ?? difference) ? 620 : undefined}>
        {relative ? `${sign}${relative.value} (${sign}${absolute.value})` : sign + absolute.value}
      </Text>
      <Text size="xs" c="dimmed">
        {(relative ?? absolute).range}
        <br />
        {formatProbability(higher ? probabilityHigher : 1 - probabilityHigher)} sure it is {higher ? 'higher' : 'lower'}
      </Text>
    </div>
  );
}

export function DifferenceHeaders({ others }: { others: Compared[] }) {
  return others.map(({ letter, shortName }) => (
    <Table.Th key={letter}>
      {letter} − A
      <Text size="xs" c="dimmed" style={{ overflowWrap: 'anywhere' }}>
        {shortName}
      </Text>
    </Table.Th>
  ));
}
