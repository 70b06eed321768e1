import { Button, Group, Modal, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { ErrorState } from '../ui/states';

interface FormModalProps {
  title: string;
  /** The verb on the button. */
  action: string;
  size?: string;
  state: { isPending: boolean; error: unknown };
  onSubmit: () => void;
  onClose: () => void;
  /** Another button, at the left. */
  secondary?: ReactNode;
  children: ReactNode;
}

/** A form in a dialogue. It is mounted only while open, so its fields start afresh each time. */
export function FormModal({ title, action, size, state, onSubmit, onClose, secondary, children }: FormModalProps) {
  return (
    <Modal opened onClose={onClose} title={title} size={size}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          onSubmit();
        }}
      >
        <Stack gap="sm">
          {children}
          <ErrorState error={state.error} />
          <Group justify="flex-end" gap="xs" mt="xs">
            {secondary}
            <Button variant="default" onClick={onClose}>
              Cancel
            </Button>
            <Button type="submit" loading={state.isPending}>
              {action}
            </Button>
          </Group>
        </Stack>
      </form>
    </Modal>
  );
}
