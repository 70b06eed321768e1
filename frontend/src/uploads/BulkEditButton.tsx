import { Button, Group } from '@mantine/core';
import { IconPencil } from '@tabler/icons-react';
import { useState } from 'react';
import { ChannelsButton } from './ChannelsButton';
import { ConditionsDialog } from './ConditionsDialog';
import type { Selection } from './conditionEdits';
import { OwnConditionsButton } from './OwnConditions';

/** With no measurement given, it edits all of the stack. */
export function BulkEditButton({ stackId, measurementIds }: Selection) {
  const [opened, setOpened] = useState(false);
  return (
    <Group gap="xs">
      <Button variant="default" leftSection={<IconPencil size={16} />} onClick={() => setOpened(true)}>
        Edit conditions
      </Button>
      {!measurementIds && <OwnConditionsButton stackId={stackId} />}
      {!measurementIds && <ChannelsButton stackId={stackId} />}
      {opened && (
        <ConditionsDialog stackId={stackId} measurementIds={measurementIds} onClose={() => setOpened(false)} />
      )}
    </Group>
  );
}
