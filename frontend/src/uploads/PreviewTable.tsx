import { Table, Text } from '@mantine/core';
import type { Schema } from '../api/client';
import { ScrollingTable } from '../ui/ScrollingTable';
import { partsOf } from './ReadingFields';

/** The first rows as the portal split them, with the columns in use marked. */
export function PreviewTable({ preview: { columnNames, rows, columns: mapping } }: { preview: Schema<'FilePreview'> }) {
  const columns = columnNames.map((name, index) => {
    const role = mapping && partsOf(mapping).find(({ column }) => mapping[column] === index)?.label;
    return { index, name, role, background: role ? 'var(--mantine-primary-color-light)' : undefined };
  });
  return (
    <ScrollingTable label="First rows of the file">
      <Table.Thead>
        <Table.Tr style={{ whiteSpace: 'nowrap', verticalAlign: 'top' }}>
          <Table.Th w={50}>Line</Table.Th>
          {columns.map(({ index, name, role, background }) => (
            <Table.Th key={index} bg={background} ta="right" c="var(--mantine-color-text)">
              {name || `Column ${index + 1}`}
              <Text size="xs">{role}</Text>
            </Table.Th>
          ))}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody fz="xs" style={{ whiteSpace: 'nowrap' }}>
        {rows.map(({ line, cells }) => (
          <Table.Tr key={line}>
            <Table.Td py={2}>{line}</Table.Td>
            {columns.map(({ index, background }) => (
              <Table.Td key={index} py={2} bg={background} ta="right">
                {cells[index]}
              </Table.Td>
            ))}
          </Table.Tr>
        ))}
      </Table.Tbody>
    </ScrollingTable>
  );
}
