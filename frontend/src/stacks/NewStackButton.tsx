import { Button, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconPlus } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import { useCanEdit } from '../accounts/session';
import { api, unwrap } from '../api/client';
import { ImportButton } from '../archive/ImportButton';
import { FormDialog } from '../ui/FormDialog';
import { type StackFacts, StackFields } from './StackFields';

export function NewStackButton() {
  const [opened, { open, close }] = useDisclosure();
  if (!useCanEdit()) return null;
  return (
    <>
      <ImportButton />
      <Button leftSection={<IconPlus size={16} />} onClick={open}>
        New stack
      </Button>
      {opened && <NewStackDialog onClose={close} />}
    </>
  );
}

function NewStackDialog({ onClose }: { onClose: () => void }) {
  const navigate = useNavigate();
  const [facts, setFacts] = useState<StackFacts>({ name: '' });
  const create = useMutation({
    meta: { inlineError: true },
    mutationFn: () => unwrap(api.POST('/api/stacks', { body: facts })),
    onSuccess: (stack) => navigate(`/stacks/${stack.id}`),
  });
  return (
    <FormDialog title="New stack" onClose={onClose} action="Create the stack" mutation={create}>
      <StackFields facts={facts} onChange={(changes) => setFacts({ ...facts, ...changes })} />
      <Text size="sm" c="dimmed">
        A single cell is a stack too. With the area, resistances can be shown in Ω·cm².
      </Text>
    </FormDialog>
  );
}
