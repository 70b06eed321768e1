import { Table, Text } from '@mantine/core';
import { ResistanceName, whereRead } from '../curves/names';
import { Estimate } from '../ui/Estimate';
import { MISSING } from '../ui/format';
import { Section } from '../ui/Page';
import { ScrollingTable } from '../ui/ScrollingTable';
import type { Compared } from './compared';
import { Difference, DifferenceHeaders } from './Difference';

export function ResistanceTable({ compared }: { compared: Compared[] }) {
  const others = compared.slice(1);
  const all = others.flatMap(({ curveDifference }) =>
    curveDifference ? curveDifference.resistances.map((found) => ({ ...found, unit: curveDifference.unit })) : [],
  );
  const rows = all.filter((found) => found === all.find(({ name }) => name === found.name));
  if (rows.length === 0) return null;
  return (
    <Section
      title="Differences from A"
      description="As measured, with no circuit assumed, at frequencies that both spectra cover. The 95 % intervals allow for noise but not for scatter between repeats, so leave it to the history to judge a small difference. Bold where they leave out zero."
    >
      <ScrollingTable label="Differences from A">
        <Table.Thead>
          <Table.Tr>
            <Table.Th>Resistance</Table.Th>
            <Table.Th>A</Table.Th>
            <DifferenceHeaders others={others} />
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map((row) => (
            <Table.Tr key={row.name}>
              <Table.Th scope="row">
                <ResistanceName name={row.name} kind={row.kind} />
                <Text size="xs" c="dimmed">
                  {whereRead(row)}
                </Text>
              </Table.Th>
              <Table.Td>
                <Estimate interval={row.reference} unit={row.unit} />
              </Table.Td>
              {others.map(({ letter, curveDifference }) => {
                const found = curveDifference?.resistances.find(({ name }) => name === row.name);
                return (
                  <Table.Td key={letter}>
                    {found ? <Difference {...found} unit={row.unit} /> : MISSING}
                    {found && whereRead(found) !== whereRead(row) && (
                      <Text size="xs">Both read {whereRead(found)}</Text>
                    )}
                  </Table.Td>
                );
              })}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </ScrollingTable>
    </Section>
  );
}
