import { Button, Card, Collapse, Group, Stack, Text, Title } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconChevronDown, IconChevronUp } from '@tabler/icons-react';
import { useCanEdit } from '../accounts/session';
import { channelName } from '../measurements/conditions';
import { formatCount, joinFacts } from '../ui/format';
import { glossary } from '../ui/glossary';
import { Notes } from '../ui/Notes';
import { Prose } from '../ui/Prose';
import { VerdictBadge } from '../ui/StatusBadge';
import { ErrorState } from '../ui/states';
import { Term } from '../ui/Term';
import { KeyFigures } from './KeyFigures';
import { MovesTable } from './MovesTable';
import { conditionsText } from './naming';
import type { History, Series } from './queries';
import { pickBaseline, useHistoryChange } from './queries';

/** The answer for one series, with the numbers behind it one click away. */
export function VerdictCard({ stackId, history, series }: { stackId: number; history: History; series: Series }) {
  const [expanded, { toggle }] = useDisclosure(false);
  const { status, headline, explanation, moves } = series.verdict;
  const ongoing = series.findings.find(
    (finding) => finding.ongoing && finding.moves.some(({ indicator }) => indicator === moves[0]?.indicator),
  );
  const baseline = series.baselines.at(-1);

  const untimed = series.points.filter((point) => point.hours == null).length;
  const facts = [
    conditionsText(series),
    formatCount(series.points.length, 'measurement'),
    series.arcs != null && formatCount(series.arcs, 'arc'),
  ];
  const allBaseline =
    baseline?.measurementIds.at(-1) === series.points.findLast((point) => point.status !== 'unreliable')?.measurementId;
  return (
    <Card component="section" aria-label="Verdict">
      <Stack gap="xs">
        <Group gap="sm">
          <Title order={2} fz={{ base: 18, sm: 21 }}>
            {channelName(series.channel)}
            {headline.toLowerCase() === status ? ` has ${status}` : `: ${headline}`}
          </Title>
          <VerdictBadge status={status} />
        </Group>
        <KeyFigures history={history} series={series} finding={ongoing} />
        <Text maw={960} size={moves.length > 0 ? 'sm' : undefined}>
          <Prose>{explanation}</Prose>
          {ongoing?.consistentWith && ` This is consistent with ${ongoing.consistentWith}.`}
        </Text>
        {status === 'watch' && baseline && allBaseline && (
          <ShortSeriesNote stackId={stackId} baselineIds={baseline.measurementIds} />
        )}
        <Text component="div" size="sm" c="dimmed">
          {joinFacts(facts)}
          {baseline && baseline.measurementIds.length > 0 && (
            <>
              {' · '}
              {baseline.picked && 'picked '}
              <Term means={glossary.baseline}>baseline</Term> of {baseline.measurementIds.length}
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

function ShortSeriesNote({ stackId, baselineIds }: { stackId: number; baselineIds: number[] }) {
  const canEdit = useCanEdit();
  const pick = useHistoryChange(stackId, () => pickBaseline(stackId, baselineIds.slice(0, 1)));
  const button = (
    <Button variant="default" size="xs" loading={pick.isPending} onClick={() => pick.mutate()}>
      Judge against the first alone
    </Button>
  );
  return (
    <>
      <Notes
        sentences={[
          `All ${baselineIds.length} measurements so far make up the baseline, so none is marked as changed.`,
        ]}
        action={canEdit && button}
      />
      <ErrorState error={pick.error} />
    </>
  );
}
