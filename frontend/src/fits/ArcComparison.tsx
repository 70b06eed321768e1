import { Group, Progress, Table, Text } from '@mantine/core';
import { useQueries } from '@tanstack/react-query';
import { EVIDENCE_MEANS } from '../circuits/evidence';
import { formatProbability, formatQuantity } from '../ui/format';
import { glossary } from '../ui/glossary';
import { Section } from '../ui/Page';
import { ScrollingTable } from '../ui/ScrollingTable';
import { Term } from '../ui/Term';
import { detailsQuery } from './queries';
import { modelOf, type ShownFit, seriesTitle } from './shown';

/** The choice behind the first fit's model. An MCMC check takes its model from the VB fit beside it. */
export function ArcComparison({ fits }: { fits: ShownFit[] }) {
  const [fit] = fits;
  const alike = fits.filter((other) => fit?.arcs != null && modelOf(other) === modelOf(fit));
  const details = useQueries({ queries: alike.map(({ id }) => detailsQuery(id)) });
  const candidates = details.map((query) => query.data?.arcComparison).find((tried) => tried && tried.length > 1);
  if (fit?.arcs == null) return null;
  const used = modelOf(fit);
  if (!candidates)
    return (
      <Section title="Choice of model" description={`${used}, as given by the request, the stack or the series.`} />
    );
  const best = Math.max(...candidates.map((candidate) => candidate.logEvidence ?? -Infinity));
  return (
    <Section title="Choice of model" description={`Of those tried, the spectrum favours ${used}.`}>
      <ScrollingTable label="Models tried">
        <Table.Thead>
          <Table.Tr>
            <Table.Th>Model</Table.Th>
            <Table.Th>
              <Term means="From the evidence, with a price for each part and for missing the curve.">Probability</Term>
            </Table.Th>
            <Table.Th>
              <Term means={EVIDENCE_MEANS}>Log evidence</Term>
            </Table.Th>
            <Table.Th>
              <Term means={glossary.misfit}>Misfit</Term>
            </Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody style={{ whiteSpace: 'nowrap' }}>
          {candidates.map((candidate) => (
            <Table.Tr key={seriesTitle(candidate)} fw={seriesTitle(candidate) === used ? 620 : undefined}>
              <Table.Td>
                {seriesTitle(candidate)}
                {seriesTitle(candidate) === used && ' (used)'}
              </Table.Td>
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
