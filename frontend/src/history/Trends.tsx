import { Button, NumberInput, Table, Text } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { useState } from 'react';
import type { Schema } from '../api/client';
import { formatHours } from '../measurements/conditions';
import { formatCount, formatNumber } from '../ui/format';
import { areaSpecificMeans } from '../ui/glossary';
import { Section } from '../ui/Page';
import { ScrollingTable } from '../ui/ScrollingTable';
import { EmptyState } from '../ui/states';
import { Term } from '../ui/Term';
import { IndicatorName } from './IndicatorName';
import { bandName, indicatorGroups, scaleOf } from './indicators';
import type { History, Series, Span } from './queries';
import { Signed } from './Signed';
import type { ChangeView } from './view';

type Trend = Schema<'Trend'>;

/** An extrapolation supports no more than three digits. */
function roughHours(hours: number): string {
  return formatHours(Number(hours.toPrecision(3)));
}

function limitText({ reached, earliestHours, latestHours }: Schema<'LimitForecast'>): string {
  if (earliestHours == null) return 'Not on this trend';
  if (latestHours == null) return `Not before ${roughHours(earliestHours)}`;
  return `${reached ? 'Reached at ' : ''}${roughHours(earliestHours)} to ${roughHours(latestHours)}`;
}

export function Trends({
  history,
  series,
  span,
  onChange,
}: {
  history: History;
  series: Series;
  span: Span;
  onChange: ChangeView;
}) {
  const [showAll, setShowAll] = useState(false);
  const [ends, setEnds] = useState<Record<'from' | 'to', string | number>>({
    from: span.fromHours ?? '',
    to: span.toHours ?? '',
  });
  const apply = useDebouncedCallback(onChange, 500);
  const backwards = ends.from !== '' && ends.to !== '' && Number(ends.from) >= Number(ends.to);
  const end = (key: 'from' | 'to', label: string) => (
    <NumberInput
      size="xs"
      w={96}
      aria-label={`Trends ${key} (h)`}
      placeholder={label}
      value={ends[key]}
      error={backwards}
      onChange={(value) => {
        setEnds({ ...ends, [key]: value });
        apply({ ...ends, [key]: value });
      }}
    />
  );
  return (
    <Section
      title="Rates of ageing"
      description="Of resistance, not of voltage, with 95 % intervals. Passing events are left out."
      actions={
        <>
          {end('from', 'From (h)')}
          {end('to', 'To (h)')}
        </>
      }
    >
      {backwards && <Text size="sm">The span must end after it begins, so the whole series is used.</Text>}
      <TrendsTable history={history} series={series} all={showAll} />
      {Object.keys(series.trends).length > 0 && (
        <Button variant="subtle" size="compact-sm" w="fit-content" ml={-8} onClick={() => setShowAll(!showAll)}>
          {showAll ? 'Only the main indicators' : 'Every indicator'}
        </Button>
      )}
    </Section>
  );
}

export function TrendsTable({ history, series, all }: { history: History; series: Series; all: boolean }) {
  const { sums } = indicatorGroups(series);
  const rows = Object.keys(series.units).flatMap((name) => {
    const trend = series.trends[name];
    return trend && (all || trend.limit || sums.includes(name) || bandName(name)) ? [{ name, trend }] : [];
  });
  const [first] = rows;
  if (!first) {
    return (
      <EmptyState title="No rates">
        A rate needs two reliable measurements at different times within the span.
      </EmptyState>
    );
  }
  const byArea = series.areaPerCellCm2 != null;
  const limited = rows.some(({ trend }) => trend.limit);
  const spanHours = first.trend.endHours - first.trend.startHours;
  return (
    <>
      <ScrollingTable label="Rates of ageing">
        <Table.Thead>
          <Table.Tr>
            <Table.Th>Indicator</Table.Th>
            <Table.Th>
              <Term means="The slope of a straight line, as a share of that line's value at the start. Bold where the interval leaves out zero.">
                % per 1,000&nbsp;h
              </Term>
            </Table.Th>
            {byArea && (
              <Table.Th>
                <Term means={areaSpecificMeans(series.areaPerCellCm2)}>mΩ·cm² per 1,000&nbsp;h</Term>
              </Table.Th>
            )}
            {limited && (
              <Table.Th>
                <Term means="When the limit in the history's settings would be reached if the straight line went on. Ageing often does not.">
                  Limit (extrapolation)
                </Term>
              </Table.Th>
            )}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map(({ name, trend }) => (
            <Table.Tr key={name}>
              <Table.Td>
                <IndicatorName name={name} history={history} />
                <TrendCaveat trend={trend} />
              </Table.Td>
              <Table.Td>
                <Signed interval={trend.percentPerKh} />
              </Table.Td>
              {byArea && <Table.Td>{trend.milliohmCm2PerKh && <Signed interval={trend.milliohmCm2PerKh} />}</Table.Td>}
              {limited && (
                <Table.Td>{trend.limit && <Limit forecast={trend.limit} series={series} name={name} />}</Table.Td>
              )}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </ScrollingTable>
      <Text size="xs" c="dimmed">
        From {formatHours(first.trend.startHours)} to {formatHours(first.trend.endHours)}.
        {spanHours < 500 && ' So short a span says little about the next 1,000 h.'}
        {!byArea && ' Give the stack its active area for rates in mΩ·cm².'}
      </Text>
    </>
  );
}

function TrendCaveat({ trend }: { trend: Trend }) {
  return (
    <Text component="div" size="xs" c="dimmed">
      {trend.straight ? (
        trend.discounted > 0 && `${formatCount(trend.discounted, 'point')} left out`
      ) : (
        <Term means="The series leaves its line for good, so this rate is only an average. Choose a span on one side of the bend.">
          not a straight line
        </Term>
      )}
    </Text>
  );
}

function Limit({ forecast, series, name }: { forecast: Schema<'LimitForecast'>; series: Series; name: string }) {
  const { factor, unit } = scaleOf(series, name, false);
  return (
    <>
      {limitText(forecast)}
      <Text size="xs" c="dimmed">
        limit {formatNumber(forecast.value * factor)} {unit}
      </Text>
    </>
  );
}
