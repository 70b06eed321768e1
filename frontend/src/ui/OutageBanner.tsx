import { Alert } from '@mantine/core';
import { IconPlugConnectedX } from '@tabler/icons-react';
import { useOutage } from '../api/outage';

export function OutageBanner() {
  const outage = useOutage();
  if (!outage) return null;
  return (
    <Alert
      color="yellow"
      mb="md"
      icon={<IconPlugConnectedX />}
      title={outage === 'database' ? 'The database is not answering' : 'The portal cannot be reached'}
    >
      What you see may be out of date, and changes cannot be saved. This page keeps trying and will catch up by itself.
    </Alert>
  );
}
