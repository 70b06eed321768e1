import { Anchor, Box, SimpleGrid, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Schema } from '../api/client';
import { formatHours } from '../measurements/conditions';
import { PROMINENT_SIZE } from '../ui/Estimate';
import { formatProbability, formatSpan } from '../ui/format';
import { glossary } from '../ui/glossary';
import { SUM_WORDS } from '../ui/parameters';
import { Term } from '../ui/Term';
import { formatDateTime } from '../ui/time';
import { IndicatorName } from './IndicatorName';
import { bandName } from './indicators';
import type { History, Series } from './queries';

interface KeyFiguresProps {
  history: History;
  series: Series;
  /** The ongoing finding that the verdict speaks of. */
  finding?: Schema<'Finding'>;
}

/** To the digits of the verdict's sentence, which stands below. */
function signed(percent: number): string {
  return `${percent < 0 ? '−' : '+'}${Math.abs(percent).toFixed(Math.abs(percent) < 9.95 ? 1 : 0)}`;
}

/** A verdict in four numbers: what moved most clearly, how sure that is, since when, and the total. */
export function KeyFigures({ history, series, finding }: KeyFiguresProps) {
  const { moves } = series.verdict;
  const [lead] = moves;
  if (!lead) return null;
  const total = moves.find((move) => move !== lead && move.indicator === 'Rtotal');
  const began = finding && series.points.find(({ measurementId }) => measurementId === finding.sinceMeasurementId);
  const change = ({ indicator, percent }: typeof lead) => {
    const band = history.rules.bands.find(({ name }) => name === bandName(indicator));
    const label = (
      <>
        {SUM_WORDS[indicator]} <IndicatorName name={indicator} history={history} />
        {band && `, ${formatSpan([band.minFrequencyHz, band.maxFrequencyHz], 'Hz')}`}
      </>
    );
    const range = `${signed(percent.q025)} to ${signed(percent.q975)}`;
    return (
      <KeyFigure label={label} detail={<Term means={glossary.interval}>{range}&nbsp;%</Term>}>
        {signed(percent.median)}&nbsp;%
      </KeyFigure>
    );
  };
  return (
    <SimpleGrid cols={{ base: 2, sm: 4 }} spacing="xs" maw={960} my={4}>
      {change(lead)}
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
      {total && change(total)}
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
