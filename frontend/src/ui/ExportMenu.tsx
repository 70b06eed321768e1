import { Button, Menu } from '@mantine/core';
import { IconChevronDown, IconTableExport } from '@tabler/icons-react';

interface ExportMenuProps {
  path: string;
  /** The label of each table, by its name in the API. */
  tables: Record<string, string>;
}

export function ExportMenu({ path, tables }: ExportMenuProps) {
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
        <Menu.Item component="a" href={`${path}?format=xlsx`} download>
          All tables, as a workbook (.xlsx)
        </Menu.Item>
        <Menu.Divider />
        {Object.entries(tables).map(([table, label]) => (
          <Menu.Item key={table} component="a" href={`${path}?table=${table}`} download>
            {label} (.csv)
          </Menu.Item>
        ))}
        <Menu.Divider />
        <Menu.Label>A figure has its own download button.</Menu.Label>
      </Menu.Dropdown>
    </Menu>
  );
}
