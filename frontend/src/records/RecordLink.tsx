import { Button } from '@mantine/core';
import { IconWaveSquare } from '@tabler/icons-react';
import { Link } from 'react-router';
import { useRecords } from './queries';

/** Leads from a measurement to the time record that it was estimated from, if there is one. */
export function RecordLink({ stackId, measurementId }: { stackId: number; measurementId: number }) {
  const record = useRecords(stackId, measurementId).data?.items[0];
  if (!record) return null;
  return (
    <Button
      component={Link}
      to={`/records/${record.id}?measurement=${measurementId}`}
      variant="default"
      leftSection={<IconWaveSquare size={16} />}
    >
      Time record
    </Button>
  );
}
