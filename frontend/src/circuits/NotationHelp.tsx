import { Code, Table, Text } from '@mantine/core';
import { Raised } from '../ui/Raised';
import { ScrollingTable } from '../ui/ScrollingTable';
import type { Catalogue } from './queries';

export function NotationHelp({ catalogue }: { catalogue: Catalogue }) {
  return (
    <>
      <Text size="sm" mb="xs">
        As in impedance.py: a hyphen joins in series and <Code>p(a,b)</Code> in parallel, up to {catalogue.maxDepth}{' '}
        deep. Give each element a number. Several parameters are counted from zero, as in <Code>CPE1_0</Code> and{' '}
        <Code>CPE1_1</Code>. Below, s = jω.
      </Text>
      <ScrollingTable label="Elements">
        <Table.Thead>
          <Table.Tr>
            <Table.Th>Element</Table.Th>
            <Table.Th>Impedance</Table.Th>
            <Table.Th>Parameters</Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {catalogue.elements.map(({ symbol, description, formula, parameters }) => (
            <Table.Tr key={symbol}>
              <Table.Td>
                <Code>{symbol}</Code> {description}
              </Table.Td>
              <Table.Td style={{ whiteSpace: 'nowrap' }}>
                <Raised>{formula}</Raised>
              </Table.Td>
              <Table.Td>{parameters.join(', ')}</Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </ScrollingTable>
    </>
  );
}
