import { Button, Group, Text, TextInput } from '@mantine/core';
import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import { FormDialog } from '../ui/FormDialog';
import { diagnosisQuery, saveCause } from './queries';

interface CauseDialogProps {
  stackId: number;
  measurementId: number;
  /** The same change in other cells, which get the same label. */
  others?: number[];
  onClose: () => void;
}

export function CauseDialog({ stackId, measurementId, others = [], onClose }: CauseDialogProps) {
  const queryClient = useQueryClient();
  const diagnosis = useQuery(diagnosisQuery(stackId, measurementId)).data;
  const [typed, setTyped] = useState<string>();
  const cause = typed ?? diagnosis?.label ?? '';
  const removing = Boolean(diagnosis?.label) && cause.trim() === '';
  const save = useMutation({
    meta: { inlineError: true },
    mutationFn: () => saveCause([measurementId, ...others], cause.trim()),
    onSuccess: () => {
      void queryClient.invalidateQueries({ predicate: ({ queryKey }) => queryKey[2] === 'diagnosis' });
      onClose();
    },
  });
  return (
    <FormDialog
      title="What did it turn out to be?"
      action={removing ? 'Remove the label' : 'Save the label'}
      disabled={!removing && cause.trim() === ''}
      mutation={save}
      onClose={onClose}
    >
      <TextInput
        label="Cause"
        description={diagnosis?.label ? 'Empty it to remove the label.' : 'Use the same words each time.'}
        data-autofocus
        maxLength={100}
        value={cause}
        onChange={(event) => setTyped(event.currentTarget.value)}
      />
      <Group gap="xs">
        {diagnosis?.knownCauses.map((known) => (
          <Button key={known} variant="default" size="compact-xs" onClick={() => setTyped(known)}>
            {known}
          </Button>
        ))}
      </Group>
      <Text size="sm" c="dimmed">
        Changes on every stack of this kind will be compared with this one. Label only what you have confirmed.
      </Text>
    </FormDialog>
  );
}
