import { Button, type ButtonProps, Group, Modal, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconPlus } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import { useCanEdit } from '../accounts/session';
import { api, unwrap } from '../api/client';
import { ErrorState } from '../ui/states';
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
    <form
      onSubmit={(event) => {
        event.preventDefault();
        create.mutate();
      }}
    >
      <Stack gap="sm">
        <StackFields facts={facts} onChange={(changes) => setFacts({ ...facts, ...changes })} />
        <Text size="sm" c="dimmed">
          A single cell is a stack too. With the area, resistances can be shown in Ω·cm².
        </Text>
        <ErrorState error={create.error} />
        <Group justify="flex-end">
          <Button type="submit" loading={create.isPending}>
            Create the stack
          </Button>
        </Group>
      </Stack>
    </form>
  );
}
