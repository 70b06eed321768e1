import { Group } from '@mantine/core';
import type { ReactNode } from 'react';

/** Keeps a long dialog's buttons in view while it scrolls. */
export function DialogFooter({ children }: { children: ReactNode }) {
  return (
    <Group
      justify="flex-end"
      gap="xs"
      pos="sticky"
      bottom={0}
      py="sm"
      mb="calc(-1 * var(--mantine-spacing-md))"
      bg="var(--mantine-color-body)"
      style={{ zIndex: 2, borderTop: '1px solid var(--mantine-color-default-border)' }}
    >
      {children}
    </Group>
  );
}
