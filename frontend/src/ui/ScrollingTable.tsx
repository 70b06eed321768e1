import { Table } from '@mantine/core';
import type { ReactNode } from 'react';
/** A table that scrolls sideways on a narrow screen, by keyboard too. */
export function ScrollingTable({ label, children }: { label: string; children: ReactNode }) {
  return (
    <Table.ScrollContainer
      minWidth={0}
      type="native"
      className="scrolling-table"
      tabIndex={0}
      role="group"
      aria-label={label}
      pos="relative"
    >
      <Table highlightOnHover aria-label={label}>
        {children}
      </Table>
    </Table.ScrollContainer>
  );
}
