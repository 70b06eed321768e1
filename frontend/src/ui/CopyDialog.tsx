import { Button, Stack, Text, Textarea } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import { Dialog, DialogFooter, type DialogProps } from './Dialog';

interface CopyDialogProps extends DialogProps {
  label: string;
  text: string;
}

/** Shows a link or a token to be copied. */
export function CopyDialog({ title, label, text, onClose, children }: CopyDialogProps) {
  const clipboard = useClipboard();
  return (
    <Dialog onClose={onClose} title={title} size="lg" closeOnClickOutside={false}>
      <Stack>
        <Text component="div" size="sm">
          {children}
        </Text>
        <Textarea
          label={label}
          value={text}
          readOnly
          autosize
          data-autofocus
          styles={{ input: { fontFamily: 'monospace', wordBreak: 'break-all' } }}
          onFocus={(event) => event.currentTarget.select()}
        />
        <DialogFooter>
          {/* Browsers give plain-HTTP pages no clipboard; the selected text can still be copied by hand. */}
          {window.isSecureContext && (
            <Button variant="default" onClick={() => clipboard.copy(text)}>
              {clipboard.copied ? 'Copied' : 'Copy'}
            </Button>
          )}
          <Button onClick={onClose}>Done</Button>
        </DialogFooter>
      </Stack>
    </Dialog>
  );
}
