import { Switch, Table, Text } from '@mantine/core';
import { useState } from 'react';
import type { Schema } from '../api/client';
import { Notes } from '../ui/Notes';
import { Section } from '../ui/Page';
import { ParameterName } from '../ui/ParameterName';
import { SUMS } from '../ui/parameters';
import { ScrollingTable } from '../ui/ScrollingTable';
import { Term } from '../ui/Term';
import type { Compared } from './compared';
import { Difference, DifferenceHeaders } from './Difference';

function DifferenceCell({ found }: { found?: Schema<'ParameterDifference'> }) {
  if (!found) return '–';
  if (!found.trusted) {
    return (
      <Text size="sm" c="dimmed">
        <Term means="One of the two fits is unreliable or does not determine this value.">cannot be told</Term>
      </Text>
    );
  }
  return <Difference {...found} />;
}

export function DifferenceTable({ compared, cautions }: { compared: Compared[]; cautions: string[] }) {
  const [all, setAll] = useState(false);
  const others = compared.slice(1);
  const known = [...new Set(others.flatMap(({ differences }) => differences.map(({ name }) => name)))];
  const headlines = known.filter((name) => SUMS.includes(name));
  const names = all || headlines.length === 0 ? known : headlines;
  if (names.length === 0) return null;
  return (
    <Section
      title="If the circuits are right"
      description="The fitted circuits' values, less those of A. They reach beyond the frequencies that were measured, so they rest on the circuit's form."
      actions={
        known.length > headlines.length && (
          <Switch label="Every parameter" checked={all} onChange={() => setAll(!all)} />
        )
      }
    >
      <Notes tone="caution" sentences={cautions} />
      <ScrollingTable label="Differences of the circuits">
        <Table.Thead>
          <Table.Tr>
            <Table.Th>Parameter</Table.Th>
            <DifferenceHeaders others={others} />
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {names.map((name) => (
            <Table.Tr key={name}>
              <Table.Th scope="row">
                <ParameterName name={name} />
              </Table.Th>
              {others.map(({ letter, differences }) => (
                <Table.Td key={letter}>
                  <DifferenceCell found={differences.find((difference) => difference.name === name)} />
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </ScrollingTable>
    </Section>
  );
}
