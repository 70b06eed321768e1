import { Group, Progress, Table, Text } from '@mantine/core';
import { useQueries } from '@tanstack/react-query';
import type { Schema } from '../api/client';
import { formatCount, formatProbability, formatQuantity } from '../ui/format';
import { glossary } from '../ui/glossary';
import { Section } from '../ui/Page';
import { ScrollingTable } from '../ui/ScrollingTable';
import { Term } from '../ui/Term';
import { detailsQuery } from './queries';
import type { ShownFit } from './shown';

type Candidates = Schema<'ArcCandidate'>[];

/** A second number of arcs with this probability makes the choice close. */
const CLOSE = 0.1;

/** The comparison behind the first fit's number of arcs. An MCMC check takes its number from the VB fit beside it. */
export function useArcComparison(fits: ShownFit[]): Candidates | undefined {
  const alike = fits.filter((fit) => fit.arcs != null && fit.arcs === fits[0]?.arcs);
  const details = useQueries({ queries: alike.map((fit) => detailsQuery(fit.id)) });
  return details.map((query) => query.data?.arcComparison).find((candidates) => candidates?.length);
}

export function rivalOf(candidates: Candidates, arcs: number): Schema<'ArcCandidate'> | undefined {
  return candidates
    .filter((candidate) => candidate.arcs !== arcs && candidate.probability >= CLOSE)
    .toSorted((a, b) => b.probability - a.probability)[0];
}

export function ArcComparison({ fits }: { fits: ShownFit[] }) {
  const candidates = useArcComparison(fits);
  const arcs = fits[0]?.arcs;
  if (arcs == null) return null;
  if (!candidates) {
    return (
      <Section
        title="Number of arcs"
        description={`${formatCount(arcs, 'arc')}, as given by the request, the stack or the series. A new fit compares the numbers of arcs if neither it nor the stack names one.`}
      />
    );
  }
  const rival = rivalOf(candidates, arcs);
  const best = Math.max(...candidates.map((candidate) => candidate.logEvidence ?? -Infinity));
  return (
    <Section
      title="Number of arcs"
      description={
        rival
          ? `A close choice: ${formatCount(rival.arcs, 'arc')} would also do. Trust the sums more than the single arcs.`
          : `The spectrum favours ${formatCount(arcs, 'arc')}.`
      }
    >
      <ScrollingTable label="Comparison of numbers of arcs">
        <Table.Thead>
          <Table.Tr>
            <Table.Th>Arcs</Table.Th>
            <Table.Th>
              <Term means="From the evidence, with a preference for fewer arcs: an extra arc must earn its place.">
                Probability
              </Term>
            </Table.Th>
            <Table.Th>
              <Term means="How well a circuit predicts the spectrum, less a price for each parameter, against the best one. ">
                Log evidence
              </Term>
            </Table.Th>
            <Table.Th>
              <Term means={glossary.misfit}>Misfit</Term>
            </Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody style={{ whiteSpace: 'nowrap' }}>
          {candidates.map((candidate) => (
            <Table.Tr key={candidate.arcs} fw={candidate.arcs === arcs ? 620 : undefined}>
              <Table.Td>{candidate.arcs === arcs ? `${arcs} (used)` : candidate.arcs}</Table.Td>
              <Table.Td>
                <Group gap="xs" wrap="nowrap">
                  <Progress value={100 * candidate.probability} w={80} aria-hidden visibleFrom="xs" />
                  <Text span inherit>
                    {formatProbability(candidate.probability)}
                  </Text>
                </Group>
              </Table.Td>
              <Table.Td>
                {formatQuantity(candidate.logEvidence == null ? null : candidate.logEvidence - best, '')}
              </Table.Td>
              <Table.Td>{formatQuantity(candidate.misfitPercent, '%', 2)}</Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </ScrollingTable>
    </Section>
  );
}
