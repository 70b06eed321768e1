import { Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { DialogProps } from './Dialog';
import { FormDialog } from './FormDialog';

interface ConfirmDialogProps extends DialogProps {
  /** The verb on the button, such as "Move to the bin". */
  action: string;
  /** The dialog closes when this has ended, and shows its error if it fails. */
  onConfirm: () => Promise<unknown>;
}

/** Asks before something is removed. */
export function ConfirmDialog({ onConfirm, children, ...dialog }: ConfirmDialogProps) {
  const confirm = useMutation({ mutationFn: onConfirm, onSuccess: dialog.onClose, meta: { inlineError: true } });
  return (
    <FormDialog {...dialog} mutation={confirm} destructive>
      <Text size="sm">{children}</Text>
    </FormDialog>
  );
}
