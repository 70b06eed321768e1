import { Alert } from '@mantine/core';
import { IconInfoCircle } from '@tabler/icons-react';
import { Sentences } from '../ui/Sentences';

export function EstimateNotes({ notes }: { notes: string[] }) {
  if (notes.length === 0) return null;
  return (
    <Alert color="gray" icon={<IconInfoCircle />} role="note">
      <Sentences>{notes}</Sentences>
    </Alert>
  );
}
