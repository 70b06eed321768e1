import { Box, Button, Group, Table, Text } from '@mantine/core';
import { Link } from 'react-router';
import type { Schema } from '../api/client';
import { usePalette } from '../charts/Plot';
import { CircuitDiagram } from '../circuits/CircuitDiagram';
import { useReading } from '../circuits/queries';
import { glossary } from '../ui/glossary';
import { Section } from '../ui/Page';
import { peakFrequencyHz } from '../ui/parameters';
import { ScrollingTable } from '../ui/ScrollingTable';
import { Term } from '../ui/Term';
import { FitEstimate } from './FitEstimate';
import { METHODS, type ShownFit } from './shown';
/** What the fit is made of: its arcs, or the drawing of a typed circuit. */
export function CircuitCard({ fit }: { fit: ShownFit }) {
  return fit.circuit ? <TypedCircuit fit={fit} notation={fit.circuit} /> : <Arcs fit={fit} />;
}

function CompareCircuits({ fit }: { fit: ShownFit }) {
  return (
    <Button
      component={Link}
      to={`/measurements/${fit.measurementId}/circuits`}
      variant="default"
      size="xs"
      className="no-print"
    >
      Compare circuits
    </Button>
  );
}

function TypedCircuit({ fit, notation }: { fit: ShownFit; notation: string }) {
  const structure = useReading(notation)?.structure;
  return (
    <Section
      title="Circuit"
      description="Its values stand under Parameters, below."
      actions={<CompareCircuits fit={fit} />}
    >
      {structure && <CircuitDiagram circuit={structure} label={notation} />}
    </Section>
  );
}

function Arcs({ fit }: { fit: ShownFit }) {
  const palette = usePalette();
  const rows = Object.values(fit.parameters).filter(
    ({ quantity }) => quantity.kind === 'resistance' && quantity.timeConstant,
  );
  return (
    <Section
      title="Arcs"
      description={`From the fastest to the slowest, by ${METHODS[fit.method].label}.`}
      actions={<CompareCircuits fit={fit} />}
    >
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
          {rows.map(({ quantity, ...resistance }, index) => (
            <Table.Tr key={quantity.subscript}>
              <Table.Th scope="row">
                <Group gap={6} wrap="nowrap">
                  <Box w={4} h={16} bg={palette.arc(index)} />
                  {quantity.arc ?? 'Loop'}
                </Group>
              </Table.Th>
              <Table.Td>
                <FitEstimate summary={{ ...resistance, quantity }} />
              </Table.Td>
              <Table.Td>
                <FitEstimate summary={asFrequency(fit.parameters[quantity.timeConstant ?? ''])} />
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </ScrollingTable>
      <Text size="xs" c="dimmed">
        Where arcs overlap, their sum is surer than each alone.
        {fit.extras.includes('loop') && ' The loop’s resistance is taken off that sum.'}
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
