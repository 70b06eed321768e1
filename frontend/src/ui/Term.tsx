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
          lineHeight: 1.3,
          borderBottom: '1px dotted var(--mantine-color-dimmed)',
        }}
      >
        {children}
      </UnstyledButton>
    </Tooltip>
  );
}
