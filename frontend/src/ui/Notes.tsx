import { Alert, Box, Group } from '@mantine/core';
import { IconAlertTriangle, IconHelpCircle, IconInfoCircle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Sentences } from './Sentences';

const TONES = {
  plain: { variant: 'default', icon: <IconInfoCircle /> },
  caution: { color: 'yellow', icon: <IconAlertTriangle /> },
  unreliable: { color: 'grape', icon: <IconHelpCircle /> },
};

interface NotesProps {
  sentences: readonly string[];
  tone?: keyof typeof TONES;
  title?: string;
  /** What can be done about them. */
  action?: ReactNode;
}

/** Remarks in a box; nothing where there are none. */
export function Notes({ sentences, tone = 'plain', title, action }: NotesProps) {
  if (sentences.length === 0) return null;
  return (
    <Alert {...TONES[tone]} title={title} py="xs" role="note" style={{ overflowWrap: 'anywhere' }}>
      <Group gap="xs" justify="space-between" align="flex-start">
        <Box flex="1 1 280px" miw={0}>
          <Sentences>{sentences}</Sentences>
        </Box>
        {action}
      </Group>
    </Alert>
  );
}
