import { Button, Menu } from '@mantine/core';
import { IconChevronDown, IconTableExport } from '@tabler/icons-react';
import type { ReactNode } from 'react';

interface ExportProps {
  path: string;
  /** The label of each table, by its name in the API. */
  tables: Record<string, string>;
  /** What the workbook holds. */
  workbook?: string;
}

/** A workbook of all the tables, and each as CSV. */
export function ExportItems({ path, tables, workbook = 'All tables' }: ExportProps) {
  return (
    <>
      <Menu.Item component="a" href={`${path}?format=xlsx`} download>
        {workbook}, as a workbook (.xlsx)
      </Menu.Item>
      {Object.entries(tables).map(([table, label]) => (
        <Menu.Item key={table} component="a" href={`${path}?table=${table}`} download>
          {label} (.csv)
        </Menu.Item>
      ))}
      <Menu.Divider />
    </>
  );
}

/** The children are further ExportItems. */
export function ExportMenu({ children, ...items }: ExportProps & { children?: ReactNode }) {
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button
          variant="default"
          px={{ base: 'xs', xs: 14 }}
          leftSection={<IconTableExport size={16} />}
          rightSection={<IconChevronDown size={14} />}
        >
          Export
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <ExportItems {...items} />
        {children}
        <Menu.Label>A figure has its own download button.</Menu.Label>
      </Menu.Dropdown>
    </Menu>
  );
}
