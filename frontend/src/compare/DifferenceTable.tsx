import { Switch, Table, Text } from '@mantine/core';
import { useState } from 'react';
import type { Schema } from '../api/client';
import { excludesZero, formatEstimate, formatProbability } from '../ui/format';
import { Section } from '../ui/Page';
import { ParameterName } from '../ui/ParameterName';
import { SUMS } from '../ui/parameters';
import { ScrollingTable } from '../ui/ScrollingTable';
import { Term } from '../ui/Term';
import type { Compared } from './compared';

function DifferenceCell({ found }: { found?: Schema<'ParameterDifference'> }) {
  if (!found) return '–';
  if (!found.trusted) {
    return (
      <Text size="sm" c="dimmed">
        <Term means="One of the two fits is unreliable or does not determine this value.">cannot be told</Term>
      </Text>
    );
  }
  const higher = found.probabilityHigher >= 0.5;
  const probability = higher ? found.probabilityHigher : 1 - found.probabilityHigher;
  const percent = formatEstimate(found.percent, '%');
  const sign = found.percent.median > 0 ? '+' : '';
  const clear = excludesZero(found.percent);
  return (
    <div style={{ whiteSpace: 'nowrap' }}>
      <Text size="sm" fw={clear ? 620 : undefined}>
        {sign}
        {percent.value} ({sign}
        {formatEstimate(found.difference, found.unit).value})
      </Text>
      <Text size="xs" c="dimmed">
        {percent.range}
        <br />
        {formatProbability(probability)} sure it is {higher ? 'higher' : 'lower'}
      </Text>
    </div>
  );
}

export function DifferenceTable({ compared }: { compared: Compared[] }) {
  const [all, setAll] = useState(false);
  const others = compared.slice(1);
  const known = [...new Set(others.flatMap(({ differences }) => differences.map(({ name }) => name)))];
  const headlines = known.filter((name) => SUMS.includes(name));
  const names = all || headlines.length === 0 ? known : headlines;
  if (names.length === 0) return null;
  return (
    <Section
      title="Differences from A"
      description="With 95 % intervals, bold where these leave out zero. They allow for noise but not for scatter between repeats, so leave it to the history to judge a small difference."
      actions={
        known.length > headlines.length && (
          <Switch label="Every parameter" checked={all} onChange={() => setAll(!all)} />
        )
      }
    >
      <ScrollingTable label="Differences from A">
        <Table.Thead>
          <Table.Tr>
            <Table.Th>Parameter</Table.Th>
            {others.map(({ letter, shortName }) => (
              <Table.Th key={letter}>
                {letter} − A
                <Text size="xs" c="dimmed" style={{ overflowWrap: 'anywhere' }}>
                  {shortName}
                </Text>
              </Table.Th>
            ))}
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
