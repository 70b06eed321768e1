import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
/** A cell's value above a detail in small print. */
export function TwoLines({ detail, children }: { detail: ReactNode; children: ReactNode }) {
  return (
    <>
      <div>{children}</div>
      <Text component="div" size="xs" c="dimmed">
        {detail}
      </Text>
    </>
  );
}
