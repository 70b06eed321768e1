import { Button, type ButtonProps, Modal, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconPlus } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import { useCanEdit } from '../accounts/session';
import { api, unwrap } from '../api/client';
import { Form } from '../ui/Form';
import { type StackFacts, StackFields } from './StackFields';

export function NewStackButton(button: ButtonProps) {
  const [opened, { open, close }] = useDisclosure();
  if (!useCanEdit()) return null;
  return (
    <>
      <Button leftSection={<IconPlus size={16} />} onClick={open} {...button}>
        New stack
      </Button>
      <Modal opened={opened} onClose={close} title="New stack">
        <NewStackForm />
      </Modal>
    </>
  );
}

function NewStackForm() {
  const navigate = useNavigate();
  const [facts, setFacts] = useState<StackFacts>({ name: '' });
  const create = useMutation({
    meta: { inlineError: true },
    mutationFn: () => unwrap(api.POST('/api/stacks', { body: facts })),
    onSuccess: (stack) => navigate(`/stacks/${stack.id}`),
  });
  return (
    <Form action="Create the stack" mutation={create}>
      <StackFields facts={facts} onChange={(changes) => setFacts({ ...facts, ...changes })} />
      <Text size="sm" c="dimmed">
        A single cell is a stack too. With the area, resistances can be shown in Ω·cm².
      </Text>
    </Form>
  );
}
