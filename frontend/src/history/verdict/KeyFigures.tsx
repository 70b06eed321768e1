import { Anchor, Box, SimpleGrid, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { formatHours } from '../../lab/conditions';
import { PROMINENT_SIZE } from '../../ui/Estimate';
import { formatProbability, type Interval } from '../../ui/format';
import { glossary } from '../../ui/glossary';
import { Term } from '../../ui/Term';
import { formatDateTime } from '../../ui/time';
import { IndicatorName } from '../IndicatorName';
import { awaySince } from '../indicators';
import { signedPercent } from '../naming';
import type { History, Series } from '../queries';

interface KeyFiguresProps {
  history: History;
  series: Series;
}

/** A rate from a shorter span than this, stated per 1,000 h, would be an absurd number. */
const LEAST_HOURS_FOR_A_RATE = 24;

function range({ q025, q975 }: Interval): string {
  return `${signedPercent(q025)} to ${signedPercent(q975)}`;
}

/** A verdict in four numbers: what moved most clearly, how sure that is, since when, and how fast it moves today. */
export function KeyFigures({ history, series }: KeyFiguresProps) {
  const [lead] = series.verdict.moves;
  const indicator = lead && series.indicators[lead.indicator];
  if (!lead || !indicator) return null;
  const began = awaySince(series, indicator.name);
  const trend = series.trends[indicator.name];
  return (
    <SimpleGrid cols={{ base: 2, sm: 4 }} spacing="xs" maw={960}>
      <KeyFigure
        label={<IndicatorName indicator={indicator} />}
        detail={
          <Term means="The true change lies in this range with a probability of 95 %.">
            {range(lead.percent)}&nbsp;%
          </Term>
        }
      >
        {signedPercent(lead.percent.median)}&nbsp;%
      </KeyFigure>
      <KeyFigure
        label={<Term means={glossary.changeProbability}>Probability</Term>}
        detail={`of a move over ${history.rules.thresholdPercent}\u00a0%`}
      >
        {formatProbability(lead.changeProbability)}
      </KeyFigure>
      {began && (
        <KeyFigure
          label="Since"
          detail={
            <Anchor component={Link} to={`/measurements/${began.measurementId}`} inherit lineClamp={1}>
              {began.date ? formatDateTime(began.date) : began.name}
            </Anchor>
          }
        >
          {began.hours == null ? `number ${series.points.indexOf(began) + 1}` : formatHours(began.hours)}
        </KeyFigure>
      )}
      {trend && trend.endHours - trend.startHours >= LEAST_HOURS_FOR_A_RATE && (
        <KeyFigure
          label={<Term means={glossary.currentRate}>Today, per 1,000&nbsp;h</Term>}
          detail={`${range(trend.currentPercentPerKh)}\u00a0%`}
        >
          {signedPercent(trend.currentPercentPerKh.median)}&nbsp;%
        </KeyFigure>
      )}
    </SimpleGrid>
  );
}

function KeyFigure({ label, detail, children }: { label: ReactNode; detail: ReactNode; children: ReactNode }) {
  return (
    <Box miw={0} fz={{ base: 'xs', sm: 'sm' }} c="dimmed">
      <div>{label}</div>
      <Text fz={PROMINENT_SIZE} fw={620} lh={1.3} c="var(--mantine-color-text)">
        {children}
      </Text>
      <div>{detail}</div>
    </Box>
  );
}
