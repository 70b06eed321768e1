import { Switch, Table } from '@mantine/core';
import { useState } from 'react';
import type { Schema } from '../api/client';
import { parameterNames } from '../fits/shown';
import { ParameterEstimate } from '../ui/Estimate';
import { formatQuantity } from '../ui/format';
import { glossary } from '../ui/glossary';
import { Section } from '../ui/Page';
import { ParameterName } from '../ui/ParameterName';
import { SUMS } from '../ui/parameters';
import { Raised } from '../ui/Raised';
import { ScrollingTable } from '../ui/ScrollingTable';
import { Term } from '../ui/Term';

/** Each parameter's posterior beside the value that was simulated. */
export function TruthTable({ result }: { result: Schema<'Simulation'> }) {
  const rows = parameterNames([result]).flatMap((name) => {
    const [truth, found] = [result.truth[name], result.parameters[name]];
    return found && truth !== undefined
      ? [{ name, truth, found, held: found.q025 <= truth && truth <= found.q975 }]
      : [];
  });
  const [all, setAll] = useState(false);
  const judged = rows.filter(({ found }) => found.determined);
  return (
    <Section
      title="Truth and posterior"
      actions={<Switch label="Every parameter" checked={all} onChange={() => setAll(!all)} />}
      description={`${judged.filter(({ held }) => held).length} of the ${judged.length} intervals that the data determine hold the truth. Over many measurements, 19 in 20 should.`}
    >
      <ScrollingTable label="Truth and posterior">
        <Table.Thead>
          <Table.Tr>
            <Table.Th>Parameter</Table.Th>
            <Table.Th>Truth</Table.Th>
            <Table.Th>
              Median and <Term means={glossary.interval}>95 % interval</Term>
            </Table.Th>
            <Table.Th>Holds the truth</Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows
            .filter(({ name }) => all || SUMS.includes(name))
            .map(({ name, truth, found, held }) => (
              <Table.Tr key={name}>
                <Table.Td>
                  <ParameterName name={name} quantity={found.quantity} />
                </Table.Td>
                <Table.Td style={{ whiteSpace: 'nowrap' }}>
                  <Raised>{formatQuantity(truth, found.unit, 6)}</Raised>
                </Table.Td>
                <Table.Td>
                  <ParameterEstimate summary={found} />
                </Table.Td>
                <Table.Td fw={held ? undefined : 600}>{held ? 'Yes' : 'No'}</Table.Td>
              </Table.Tr>
            ))}
        </Table.Tbody>
      </ScrollingTable>
    </Section>
  );
}
