import { Box, Button, Stack } from '@mantine/core';
import { Dialog, DialogFooter, type DialogProps } from './Dialog';
import { submitting } from './forms';
import { ErrorState } from './states';

interface FormDialogProps extends DialogProps {
  /** The verb on the button. */
  action: string;
  /** With meta: { inlineError: true }, since the form shows the error. */
  mutation: { mutate: () => void; isPending: boolean; error: unknown };
  disabled?: boolean;
  /** For an action that removes something. */
  destructive?: boolean;
}

/** Fields, then the server's refusal if there is one, then the buttons. */
export function FormDialog({ action, mutation, disabled, destructive, children, ...dialog }: FormDialogProps) {
  return (
    <Dialog {...dialog}>
      <form onSubmit={submitting(() => mutation.mutate())}>
        <Stack gap="sm">
          {children}
          <DialogFooter>
            {mutation.error != null && (
              <Box w="100%">
                <ErrorState error={mutation.error} />
              </Box>
            )}
            <Button variant="default" onClick={dialog.onClose}>
              Cancel
            </Button>
            <Button
              type="submit"
              color={destructive ? 'red' : undefined}
              disabled={disabled}
              loading={mutation.isPending}
            >
              {action}
            </Button>
          </DialogFooter>
        </Stack>
      </form>
    </Dialog>
  );
}
