import { Button, Group, Modal, Stack, Text, Textarea } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import type { ReactNode } from 'react';

interface SecretModalProps {
  title: string;
  label: string;
  secret: string;
  onClose: () => void;
  children: ReactNode;
}

/** Shows a link or a token, which the portal cannot show again. */
export function SecretModal({ title, label, secret, onClose, children }: SecretModalProps) {
  const clipboard = useClipboard();
  return (
    <Modal opened onClose={onClose} title={title} size="lg" closeOnClickOutside={false}>
      <Stack>
        <Text component="div" size="sm">
          {children}
        </Text>
        <Textarea
          label={label}
          value={secret}
          readOnly
          autosize
          data-autofocus
          styles={{ input: { fontFamily: 'monospace', wordBreak: 'break-all' } }}
          onFocus={(event) => event.currentTarget.select()}
        />
        <Group justify="flex-end" gap="xs">
          {/* Browsers give plain-HTTP pages no clipboard; the selected text can still be copied by hand. */}
          {window.isSecureContext && (
            <Button variant="default" onClick={() => clipboard.copy(secret)}>
              {clipboard.copied ? 'Copied' : 'Copy'}
            </Button>
          )}
          <Button onClick={onClose}>Done</Button>
        </Group>
      </Stack>
    </Modal>
  );
}
