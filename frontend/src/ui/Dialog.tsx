import { Group, Modal, type ModalProps } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import { type ReactNode, useEffect, useState } from 'react';
export interface DialogProps {
  title: string;
  size?: ModalProps['size'];
  onClose: () => void;
  /** False where a stray click would lose something for good. */
  closeOnClickOutside?: boolean;
  children: ReactNode;
}

/** The control that has the focus; for a menu's item, which is about to vanish, the menu's button. */
function opener(): Element | null {
  const menuButtonId = document.activeElement?.closest('[role=menu]')?.getAttribute('aria-labelledby');
  return menuButtonId ? document.getElementById(menuButtonId) : document.activeElement;
}

/** It is mounted only while open, so its fields start afresh each time. A large one fills a phone's screen. */
export function Dialog({ size, ...modal }: DialogProps) {
  const phone = useMediaQuery('(max-width: 36em)', false, { getInitialValueInEffect: false });
  // Mantine returns the focus only from a modal that stays mounted.
  const [openedFrom] = useState(opener);
  useEffect(
    () => () => {
      if (openedFrom instanceof HTMLElement) openedFrom.focus({ preventScroll: true });
    },
    [openedFrom],
  );
  return <Modal opened size={size} fullScreen={phone && size !== undefined} {...modal} />;
}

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
