import { Button, NumberInput, Table, Text } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { useState } from 'react';
import type { Schema } from '../../api/client';
import { formatHours } from '../../lab/conditions';
import { formatCount, formatNumber, joinFacts } from '../../ui/format';
import { areaSpecificMeans, glossary } from '../../ui/glossary';
import { Section } from '../../ui/Page';
import { ScrollingTable } from '../../ui/ScrollingTable';
import { EmptyState } from '../../ui/states';
import { Term } from '../../ui/Term';
import { IndicatorName } from '../IndicatorName';
import { CURVE_ROLES, type Indicator, scaleOf } from '../indicators';
import type { Series, Span } from '../queries';
import { Signed } from '../Signed';
import type { ChangeView } from '../view';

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

export function Trends({ series, span, onChange }: { series: Series; span: Span; onChange: ChangeView }) {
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
      description="In % per 1,000 h of resistance, not of voltage, with 95 % intervals. Passing excursions are left out."
      actions={
        <>
          {end('from', 'From (h)')}
          {end('to', 'To (h)')}
        </>
      }
    >
      {backwards && <Text size="sm">The span must end after it begins, so the whole series is used.</Text>}
      <TrendsTable series={series} all={showAll} />
      {Object.keys(series.trends).length > 0 && (
        <Button variant="subtle" size="compact-sm" w="fit-content" ml={-8} onClick={() => setShowAll(!showAll)}>
          {showAll ? 'Without the circuit’s values' : 'With the circuit’s values'}
        </Button>
      )}
    </Section>
  );
}

export function TrendsTable({ series, all }: { series: Series; all: boolean }) {
  const rows = Object.values(series.indicators).flatMap((indicator) => {
    const trend = series.trends[indicator.name];
    return trend && (all || trend.limit || CURVE_ROLES.includes(indicator.role)) ? [{ indicator, trend }] : [];
  });
  const [first] = rows;
  if (!first) {
    return (
      <EmptyState title="No rates">A rate needs two sound measurements at different times within the span.</EmptyState>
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
              <Term means="From the level’s start to its end, steps included, as a share of its start. Bold where the interval leaves out zero.">
                Overall
              </Term>
            </Table.Th>
            <Table.Th>
              <Term means={glossary.currentRate}>Today</Term>
            </Table.Th>
            {byArea && (
              <Table.Th>
                <Term means={areaSpecificMeans(series.areaPerCellCm2)}>Today, mΩ·cm²</Term>
              </Table.Th>
            )}
            {limited && (
              <Table.Th>
                <Term means="When the limit in the history's settings would be reached at today’s rate. Ageing often speeds up.">
                  Limit (extrapolation)
                </Term>
              </Table.Th>
            )}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map(({ indicator, trend }) => (
            <Table.Tr key={indicator.name}>
              <Table.Td>
                <IndicatorName indicator={indicator} />
                <TrendCaveat trend={trend} />
              </Table.Td>
              <Table.Td>
                <Signed interval={trend.percentPerKh} />
              </Table.Td>
              <Table.Td>
                <Signed interval={trend.currentPercentPerKh} />
              </Table.Td>
              {byArea && (
                <Table.Td>
                  {trend.currentMilliohmCm2PerKh && <Signed interval={trend.currentMilliohmCm2PerKh} />}
                </Table.Td>
              )}
              {limited && (
                <Table.Td>
                  {trend.limit && <Limit forecast={trend.limit} series={series} indicator={indicator} />}
                </Table.Td>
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

function TrendCaveat({ trend: { changes, discounted } }: { trend: Trend }) {
  const last = changes.at(-1);
  return (
    <Text component="div" size="xs" c="dimmed">
      {joinFacts(
        [
          last &&
            `${last.kind} at ${roughHours(last.hours.median)}${changes.length > 1 ? `, after ${changes.length - 1} more` : ''}`,
          discounted > 0 && `${formatCount(discounted, 'point')} left out`,
        ],
        '; ',
      )}
    </Text>
  );
}

function Limit({
  forecast,
  series,
  indicator,
}: {
  forecast: Schema<'LimitForecast'>;
  series: Series;
  indicator: Indicator;
}) {
  const { factor, unit } = scaleOf(series, indicator, false);
  return (
    <>
      {limitText(forecast)}
      <Text size="xs" c="dimmed">
        limit {formatNumber(forecast.value * factor)} {unit}
      </Text>
    </>
  );
}
