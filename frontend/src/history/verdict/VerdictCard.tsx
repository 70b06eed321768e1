import { Button, Card, Group, Stack, Text, Title } from '@mantine/core';
import { useCanEdit } from '../../accounts/session';
import { channelName } from '../../lab/conditions';
import { formatCount, joinFacts } from '../../ui/format';
import { glossary } from '../../ui/glossary';
import { Notes } from '../../ui/Notes';
import { Prose } from '../../ui/Prose';
import { VerdictBadge } from '../../ui/StatusBadge';
import { ErrorState } from '../../ui/states';
import { Term } from '../../ui/Term';
import { CellBars } from '../cells/CellBars';
import { conditionsText } from '../naming';
import { type History, pickBaseline, rankingOf, type Series, useHistoryChange } from '../queries';
import { KeyFigures } from './KeyFigures';

interface VerdictCardProps {
  stackId: number;
  history: History;
  series: Series;
  onShowSeries: (seriesId: number) => void;
}

/** The answer for one series: whether it has changed, since when and how fast, and how its cell stands among the others. */
export function VerdictCard({ stackId, history, series, onShowSeries }: VerdictCardProps) {
  const { status, headline, explanation, moves } = series.verdict;
  const baseline = series.baselines.at(-1);
  const ranking = rankingOf(history, series);
  const untimed = series.points.filter((point) => point.hours == null).length;
  return (
    <Card component="section" aria-label="Verdict" miw={0}>
      <Stack gap="xs">
        <Group gap="sm">
          <Title order={2} fz={{ base: 18, sm: 21 }}>
            {channelName(series.channel).replace(/^cell/, 'Cell')}
            {headline.toLowerCase() === status ? ` has ${status}` : `: ${headline}`}
          </Title>
          <VerdictBadge status={status} />
          <Text component="div" size="sm" c="dimmed">
            {joinFacts([conditionsText(series), formatCount(series.points.length, 'measurement')])}
            {baseline && baseline.measurementIds.length > 0 && (
              <>
                {' · '}
                {baseline.picked && 'picked '}
                <Term means={glossary.baseline}>baseline</Term> of {baseline.measurementIds.length}
                {series.baselines.length > 1 && ', renewed'}
              </>
            )}
          </Text>
        </Group>
        <KeyFigures history={history} series={series} />
        <Text maw={960} size={moves.length > 0 ? 'sm' : undefined}>
          <Prose>{explanation}</Prose>
        </Text>
        {baseline && baseline.suggestedIds.length > 0 && (
          <OddFirstNote stackId={stackId} laterIds={baseline.suggestedIds} />
        )}
        {untimed > 0 && series.points.length > 1 && (
          <Text size="sm" c="dimmed" maw={900}>
            {untimed === series.points.length
              ? 'These measurements have no time, so they stand in the order of their file names'
              : `${formatCount(untimed, 'measurement has', 'measurements have')} no operating hours, so ${untimed === 1 ? 'it stands' : 'they stand'} last, in the order of date and file name`}{' '}
            (30 before 120). Give them hours or dates among the stack's measurements to set the order and to get rates
            of ageing.
          </Text>
        )}
        {ranking && <CellBars ranking={ranking} rules={history.rules} chosenId={series.id} onChoose={onShowSeries} />}
      </Stack>
    </Card>
  );
}

function OddFirstNote({ stackId, laterIds }: { stackId: number; laterIds: number[] }) {
  const canEdit = useCanEdit();
  const pick = useHistoryChange(stackId, () => pickBaseline(stackId, laterIds));
  const button = (
    <Button variant="default" size="xs" loading={pick.isPending} onClick={() => pick.mutate()}>
      Use those {laterIds.length} as the baseline
    </Button>
  );
  return (
    <>
      <Notes
        sentences={[
          `The first spectrum alone differs from ${laterIds.length} that follow it and agree, as in a break-in. If the cell was still settling, judge against the later ones.`,
        ]}
        action={canEdit && button}
      />
      <ErrorState error={pick.error} />
    </>
  );
}
