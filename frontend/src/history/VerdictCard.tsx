import { Button, Card, Collapse, Group, Stack, Table, Text, Title } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconChevronDown, IconChevronUp } from '@tabler/icons-react';
import { channelName } from '../measurements/conditions';
import { ScrollingTable } from '../ui/DataTable';
import { formatCount, formatProbability, unbroken } from '../ui/format';
import { glossary } from '../ui/glossary';
import { StatusBadge } from '../ui/StatusBadge';
import { Term } from '../ui/Term';
import { IndicatorName } from './IndicatorName';
import { BASELINE_MEANS, conditionsText } from './naming';
import type { History, Series } from './queries';
import { Signed } from './Signed';

/** The answer for one series, with the numbers behind it one click away. */
export function VerdictCard({ history, series }: { history: History; series: Series }) {
  const [expanded, { toggle }] = useDisclosure(false);
  const { status, headline, explanation, moves } = series.verdict;
  const ongoing = series.findings.find(
    (finding) => finding.ongoing && finding.moves.some(({ indicator }) => indicator === moves[0]?.indicator),
  );
  const baseline = series.baselines.at(-1);
  const pending = series.points.filter((point) => point.status === 'pending').length;
  const untimed = series.points.filter((point) => point.hours == null).length;
  const facts = [
    conditionsText(series),
    formatCount(series.points.length, 'measurement') + (pending > 0 ? `, ${pending} still being fitted` : ''),
    series.arcs != null && formatCount(series.arcs, 'arc'),
  ].filter(Boolean);
  return (
    <Card component="section" aria-label="Verdict">
      <Stack gap="xs">
        <Group gap="sm">
          <Title order={2} fz={{ base: 18, sm: 21 }}>
            {channelName(series.channel)}
            {headline.toLowerCase() === status ? ` has ${status}` : `: ${headline}`}
          </Title>
          <StatusBadge status={status} size="lg" />
        </Group>
        <Text maw={900}>{unbroken(explanation)}</Text>
        {ongoing && (
          <Text maw={900}>
            Seen {unbroken(ongoing.when)}
            {ongoing.consistentWith && `, and consistent with ${ongoing.consistentWith}`}.
          </Text>
        )}
        <Text component="div" size="sm" c="dimmed">
          {facts.join(' · ')}
          {baseline && baseline.measurementIds.length > 0 && (
            <>
              {' · '}
              {baseline.picked && 'picked '}
              <Term means={BASELINE_MEANS}>baseline</Term> of {baseline.measurementIds.length}
              {series.baselines.length > 1 && ', renewed'}
            </>
          )}
        </Text>
        {untimed > 0 && series.points.length > 1 && (
          <Text size="sm" c="dimmed" maw={900}>
            {untimed === series.points.length
              ? 'These measurements have no time, so they stand in the order of their file names'
              : `${formatCount(untimed, 'measurement has', 'measurements have')} no operating hours, so ${untimed === 1 ? 'it stands' : 'they stand'} last, in the order of date and file name`}{' '}
            (30 before 120). Give them hours or dates among the stack's measurements to set the order and to get rates
            of ageing.
          </Text>
        )}
        {moves.length > 0 && (
          <div className="no-print">
            <Button
              variant="subtle"
              size="compact-sm"
              ml={-8}
              aria-expanded={expanded}
              rightSection={expanded ? <IconChevronUp size={16} /> : <IconChevronDown size={16} />}
              onClick={toggle}
            >
              Every indicator
            </Button>
            <Collapse expanded={expanded}>
              <MovesTable history={history} series={series} />
            </Collapse>
          </div>
        )}
      </Stack>
    </Card>
  );
}

function MovesTable({ history, series }: { history: History; series: Series }) {
  const threshold = history.rules.thresholdPercent;
  return (
    <ScrollingTable label="Change of every indicator">
      <Table.Thead>
        <Table.Tr>
          <Table.Th>Indicator</Table.Th>
          <Table.Th>
            <Term means={glossary.interval}>Change (%)</Term>
          </Table.Th>
          <Table.Th>
            <Term means="The probability that it moved at all. It allows for the baseline's own uncertainty, for scatter between repeats, for the number of indicators, and for changes being rare.">
              Real move
            </Term>
          </Table.Th>
          <Table.Th>
            <Term means="The probability that it moved by more than the stack's threshold. From 50 % a measurement is to be watched, and from 95 % it is changed.">
              More than {threshold} %
            </Term>
          </Table.Th>
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {Object.keys(series.units).map((name) => {
          const move = series.verdict.moves.find(({ indicator }) => indicator === name);
          return (
            <Table.Tr key={name} c={move ? undefined : 'dimmed'}>
              <Table.Td>
                <IndicatorName name={name} history={history} />
              </Table.Td>
              <Table.Td>
                {move ? (
                  <Signed interval={move.percent} />
                ) : (
                  <Term means="The data do not determine it here or in the baseline, or the arcs are not the same ones. It raises no alarm.">
                    not comparable
                  </Term>
                )}
              </Table.Td>
              <Table.Td>{formatProbability(move?.moveProbability)}</Table.Td>
              <Table.Td>{formatProbability(move?.changeProbability)}</Table.Td>
            </Table.Tr>
          );
        })}
      </Table.Tbody>
    </ScrollingTable>
  );
}
