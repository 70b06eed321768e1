import { SimpleGrid, Stack, Table } from '@mantine/core';
import { formatNumber, formatQuantity } from '../ui/format';
import { glossary } from '../ui/glossary';
import { Section } from '../ui/Page';
import { Sentences } from '../ui/Sentences';
import { StatusBadge } from '../ui/StatusBadge';
import { Term } from '../ui/Term';
import { ArcComparison } from './ArcComparison';
import { OptimisationChart, TraceChart } from './ConvergenceCharts';
import type { ShownFit } from './shown';

/** The statistics behind each fit's verdict. */
export function DiagnosticsPanel({ fits }: { fits: ShownFit[] }) {
  return (
    <Stack>
      <ArcComparison fits={fits} />
      <SimpleGrid cols={{ base: 1, md: Math.min(2, fits.length) }}>
        {fits.map((fit) => (
          <Checks key={fit.id} fit={fit} />
        ))}
      </SimpleGrid>
      {fits.map((fit) =>
        fit.method === 'mcmc' ? <TraceChart key={fit.id} fit={fit} /> : <OptimisationChart key={fit.id} fit={fit} />,
      )}
    </Stack>
  );
}

function Checks({ fit }: { fit: ShownFit }) {
  const checks = fit.diagnostics;
  const strict = fit.method === 'mcmc';
  const enough = `It should be over ${strict ? 400 : 150}.`;
  const yesOrNo = (holds: boolean) => (holds ? 'Yes' : 'No');
  // The summary has said what is not determined.
  const faults =
    checks.reasons?.filter(({ code }) => code !== 'not-determined').map(({ text }) => text) ?? checks.warnings;
  const rows: [term: string, value: string | undefined, means: string][] = [
    [
      'Converged',
      yesOrNo(checks.converged),
      'Whether the computation found the posterior, judged by the statistics below.',
    ],
    [
      'Describes the data',
      yesOrNo(checks.describesData),
      'Whether the circuit follows the curve that is found with no circuit assumed.',
    ],
    ['Misfit', formatQuantity(checks.misfitPercent, '%', 2), glossary.misfit],
    [
      'Pareto k',
      checks.paretoK?.toFixed(2),
      'How far the approximation is from the exact posterior. Under 0.7 its correction can be trusted.',
    ],
    [
      'Largest R-hat',
      checks.maxRHat?.toFixed(3),
      `Compares independent chains. Under ${strict ? 1.01 : 1.03} they agree.`,
    ],
    [
      'Smallest bulk ESS',
      checks.minEssBulk?.toFixed(0),
      `Effective sample size: how many independent draws the medians rest on. ${enough}`,
    ],
    [
      'Smallest tail ESS',
      checks.minEssTail?.toFixed(0),
      `How many independent draws the ends of the intervals rest on. ${enough}`,
    ],
    [
      'Smallest E-BFMI',
      checks.minEBfmi?.toFixed(2),
      'How well the sampler reaches the tails of the posterior. It should be over 0.3.',
    ],
    [
      'Divergences',
      checks.divergences?.toFixed(0),
      `Steps at which the sampler lost its way. There should be ${strict ? 'none' : 'under 1 %'}.`,
    ],
    ['Processor time', `${formatNumber(checks.cpuSeconds, 2)} s`, 'Over all threads, from the spectrum to the draws.'],
    [
      'Seed',
      fit.seed?.toString(),
      `The same seed repeats the fit on the same machine. It was made by Arcwise ${fit.productVersion}.`,
    ],
  ];
  return (
    <Section
      title={`Checks of ${fit.label}`}
      actions={<StatusBadge status={checks.reliable ? 'reliable' : 'unreliable'} />}
    >
      <Table>
        <Table.Tbody>
          {rows
            .filter(([, value]) => value !== undefined)
            .map(([term, value, means]) => (
              <Table.Tr key={term}>
                <Table.Th scope="row" fw={400}>
                  <Term means={means}>{term}</Term>
                </Table.Th>
                <Table.Td ta="right">{value}</Table.Td>
              </Table.Tr>
            ))}
        </Table.Tbody>
      </Table>
      {faults.length > 0 && <Sentences>{faults}</Sentences>}
    </Section>
  );
}
