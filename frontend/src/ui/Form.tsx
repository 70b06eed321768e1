import { Button, Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { ErrorState } from './states';

interface FormProps {
  /** The verb on the button. */
  action: string;
  /** With meta: { inlineError: true }, since the form shows the error. */
  mutation: { mutate: () => void; isPending: boolean; error: unknown };
  children: ReactNode;
}

/** Fields, then the server's refusal if there is one, then the button. */
export function Form({ action, mutation, children }: FormProps) {
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        mutation.mutate();
      }}
    >
      <Stack gap="sm">
        {children}
        <ErrorState error={mutation.error} />
        <Group justify="flex-end">
          <Button type="submit" loading={mutation.isPending}>
            {action}
          </Button>
        </Group>
      </Stack>
    </form>
  );
}
