import { Tooltip, UnstyledButton } from '@mantine/core';
import type { ReactNode } from 'react';

/** A term that explains itself on hover, focus or touch. */
export function Term({ means, children }: { means: ReactNode; children: ReactNode }) {
  return (
    <Tooltip label={means}>
      <UnstyledButton
        style={{
          font: 'inherit',
          textAlign: 'inherit',
          cursor: 'help',
          textDecoration: 'underline dotted var(--mantine-color-dimmed) 1px',
          textUnderlineOffset: 4,
        }}
      >
        {children}
      </UnstyledButton>
    </Tooltip>
  );
}
