import { Box, Group, Table, Text } from '@mantine/core';
import type { Schema } from '../api/client';
import { usePalette } from '../charts/Plot';
import { CircuitDiagram } from '../circuits/CircuitDiagram';
import { useReading } from '../circuits/queries';
import { ParameterEstimate } from '../ui/Estimate';
import { glossary } from '../ui/glossary';
import { Section } from '../ui/Page';
import { peakFrequencyHz } from '../ui/parameters';
import { ScrollingTable } from '../ui/ScrollingTable';
import { Term } from '../ui/Term';
import { METHODS, type ShownFit } from './shown';
/** What the fit is made of: its arcs, or the drawing of a typed circuit. */
export function CircuitCard({ fit }: { fit: ShownFit }) {
  return fit.circuit ? <TypedCircuit notation={fit.circuit} /> : <Arcs fit={fit} />;
}

function TypedCircuit({ notation }: { notation: string }) {
  const structure = useReading(notation)?.structure;
  return (
    <Section title="Circuit" description="Its values stand under Parameters, below.">
      {structure && <CircuitDiagram circuit={structure} label={notation} />}
    </Section>
  );
}

function Arcs({ fit }: { fit: ShownFit }) {
  const palette = usePalette();
  const numbers = Array.from({ length: fit.arcs ?? 0 }, (_, index) => index + 1);
  return (
    <Section title="Arcs" description={`From the fastest to the slowest, by ${METHODS[fit.method].label}.`}>
      <ScrollingTable label="Arcs">
        <Table.Thead>
          <Table.Tr>
            <Table.Th>Arc</Table.Th>
            <Table.Th>Resistance</Table.Th>
            <Table.Th>
              <Term means={glossary.peakFrequency}>Frequency</Term>
            </Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody c={fit.diagnostics.reliable ? undefined : 'dimmed'}>
          {numbers.map((arc) => (
            <Table.Tr key={arc}>
              <Table.Th scope="row">
                <Group gap={6} wrap="nowrap">
                  <Box w={4} h={16} bg={palette.arc(arc - 1)} />
                  {arc}
                </Group>
              </Table.Th>
              <Table.Td>
                <ParameterEstimate summary={fit.parameters[`R${arc}`]} />
              </Table.Td>
              <Table.Td>
                <ParameterEstimate summary={asFrequency(fit.parameters[`tau${arc}`])} />
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </ScrollingTable>
      <Text size="xs" c="dimmed">
        Where arcs overlap, their sum is surer than each alone.
      </Text>
    </Section>
  );
}

function asFrequency(tau: Schema<'ParameterSummary'> | undefined) {
  return (
    tau && {
      ...tau,
      unit: 'Hz',
      median: peakFrequencyHz(tau.median),
      q025: peakFrequencyHz(tau.q975),
      q975: peakFrequencyHz(tau.q025),
    }
  );
}
