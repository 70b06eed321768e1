import { Table } from '@mantine/core';
import type { Schema } from '../api/client';
import { ScrollingTable } from '../ui/DataTable';
import { Estimate } from '../ui/Estimate';
import { formatQuantity } from '../ui/format';
import { Section } from '../ui/Page';
import { ParameterName } from '../ui/ParameterName';
import { Raised } from '../ui/Raised';

/** Each parameter's posterior beside the value that was simulated. */
export function TruthTable({ result }: { result: Schema<'Simulation'> }) {
  const rows = Object.entries(result.truth).flatMap(([name, truth]) => {
    const found = result.parameters[name];
    return found ? [{ name, truth, found, held: found.q025 <= truth && truth <= found.q975 }] : [];
  });
  const judged = rows.filter(({ found }) => found.determined);
  return (
    <Section
      title="Truth and posterior"
      description={`${judged.filter(({ held }) => held).length} of the ${judged.length} intervals that the data determine hold the truth. Over many measurements, 19 in 20 should.`}
    >
      <ScrollingTable label="Truth and posterior">
        <Table.Thead>
          <Table.Tr>
            <Table.Th>Parameter</Table.Th>
            <Table.Th>Truth</Table.Th>
            <Table.Th>Median and 95 % interval</Table.Th>
            <Table.Th>Holds the truth</Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map(({ name, truth, found, held }) => (
            <Table.Tr key={name}>
              <Table.Td>
                <ParameterName name={name} />
              </Table.Td>
              <Table.Td style={{ whiteSpace: 'nowrap' }}>
                <Raised>{formatQuantity(truth, found.unit, 6)}</Raised>
              </Table.Td>
              <Table.Td>
                <Estimate interval={found} unit={found.unit} determined={found.determined} />
              </Table.Td>
              <Table.Td fw={held ? undefined : 600}>{held ? 'Yes' : 'No'}</Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </ScrollingTable>
    </Section>
  );
}
