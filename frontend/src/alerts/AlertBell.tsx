import { ActionIcon, Indicator } from '@mantine/core';
import { IconBell } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link } from 'react-router';
import { inboxQuery } from './queries';

export function AlertBell() {
  const unseen = useQuery(inboxQuery(0, 1)).data?.unseen ?? 0;
  return (
    <Indicator label={unseen} size={18} offset={4} color="red.9" disabled={unseen === 0} display="flex">
      <ActionIcon
        component={Link}
        to="/alerts"
        variant="subtle"
        color="gray"
        size="lg"
        aria-label={unseen > 0 ? `Alerts: ${unseen} new` : 'Alerts'}
      >
        <IconBell size={18} />
      </ActionIcon>
    </Indicator>
  );
}
