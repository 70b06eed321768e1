import { Text } from '@mantine/core';
import type { Interval } from '../ui/format';
import { excludesZero, formatSigned } from '../ui/format';

/** A change or a rate above its 95 % interval; bold where that interval leaves out zero. */
export function Signed({ interval }: { interval: Interval }) {
  const { value, range } = formatSigned(interval);
  return (
    <div style={{ whiteSpace: 'nowrap' }}>
      <Text component="div" size="sm" lh={1.3} fw={excludesZero(interval) ? 650 : undefined}>
        {value}
      </Text>
      <Text component="div" size="xs" c="dimmed">
        {range}
      </Text>
    </div>
  );
}
