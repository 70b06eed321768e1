import { Grid, Progress, SimpleGrid, Stack, Tabs, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { CompensationNote } from '../dependence/CompensationNote';
import { DependencePanel } from '../dependence/DependencePanel';
import { formatCount } from '../ui/format';
import { Section } from '../ui/Page';
import { EmptyState, Loaded } from '../ui/states';
import { CellHeatMap } from './cells/CellHeatMap';
import { CellTable } from './cells/CellTable';
import { CircuitCharts, ResistanceChart } from './course/HistoryCharts';
import { PointsTable } from './course/PointsTable';
import { Trends } from './course/Trends';
import { HistoryToolbar } from './HistoryToolbar';
import { seriesName } from './naming';
import { type History, rankingOf, type Series, useSeries, useSummary } from './queries';
import { Events } from './settings/Events';
import { ChangeMap } from './spectra/ChangeMap';
import { NyquistOverTime } from './spectra/NyquistOverTime';
import { RelaxationTimes } from './spectra/RelaxationTimes';
import { Findings } from './verdict/Findings';
import { MovesTable } from './verdict/MovesTable';
import { VerdictCard } from './verdict/VerdictCard';
import { type ChangeView, useView, type View } from './view';

interface Subject {
  stackId: number;
  history: History;
  series: Series;
  view: View;
  onChange: ChangeView;
}

export function HistoryPanel({ stackId }: { stackId: number }) {
  const [view, changeView] = useView();
  const summary = useSummary(stackId);
  const series = useSeries(stackId, view.seriesId, summary.data?.worstSeriesId, view.span);
  return (
    <Loaded query={summary} height={320}>
      {(history) =>
        history.series.length === 0 ? (
          <EmptyState title="No history yet">
            Upload spectra, and this page shows whether the stack has changed, how fast it ages, and how sure that is.
          </EmptyState>
        ) : (
          <Loaded query={series} height={320}>
            {(one) => <Screen stackId={stackId} history={history} series={one} view={view} onChange={changeView} />}
          </Loaded>
        )
      }
    </Loaded>
  );
}

function Screen(subject: Subject) {
  const { stackId, history, series, view, onChange } = subject;
  const parts = partsOf(subject);
  const open = parts.find(({ value }) => value === view.part) ?? parts[0];
  const show = (seriesId: number) => onChange({ series: seriesId });
  return (
    <Stack gap="sm">
      <CurvesUnderWay history={history} />
      <HistoryToolbar {...subject} />
      <Grid gap="sm">
        <Grid.Col span={{ base: 12, md: history.findings.length > 0 ? 7 : 12 }} display="grid">
          <VerdictCard stackId={stackId} history={history} series={series} onShowSeries={show} />
        </Grid.Col>
        {history.findings.length > 0 && (
          <Grid.Col span={{ base: 12, md: 5 }} display="grid">
            <Findings
              stackId={stackId}
              history={history}
              first={series.id}
              onShowSeries={show}
              onShowAll={() => onChange({ part: 'findings' })}
            />
          </Grid.Col>
        )}
      </Grid>
      <CompensationNote stackId={stackId} series={series} split={isSplit(history)} />
      <Tabs variant="pills" value={open?.value} onChange={(part) => onChange({ part: part ?? undefined })}>
        <Tabs.List aria-label="Parts of the history" className="no-print" mb="sm">
          {parts.map(({ value, label }) => (
            <Tabs.Tab key={value} value={value} py={6} px="sm">
              {label}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        {parts.map(({ value, panel }) => (
          <Tabs.Panel key={value} value={value}>
            {value === open?.value && panel}
          </Tabs.Panel>
        ))}
      </Tabs>
    </Stack>
  );
}

function isSplit({ series }: History): boolean {
  return new Set(series.map(({ channel }) => channel)).size < series.length;
}

function partsOf(subject: Subject): { value: string; label: string; panel: ReactNode }[] {
  const { stackId, history, series, view, onChange } = subject;
  const ranking = rankingOf(history, series);
  const show = (seriesId: number) => onChange({ series: seriesId, part: undefined });
  const pair = (...panels: [ReactNode, ReactNode]) => (
    <SimpleGrid cols={{ base: 1, md: 2 }} spacing="sm" style={{ alignItems: 'start' }}>
      {panels[0]}
      {panels[1]}
    </SimpleGrid>
  );
  const ofSeries = history.series.length > 1 ? `Measurements of ${seriesName(series, history)}` : 'Each measurement';
  return [
    { value: 'course', label: 'Over time', panel: pair(<ResistanceChart {...subject} />, <ChangeMap {...subject} />) },
    ranking && {
      value: 'cells',
      label: 'Cells',
      panel: pair(
        <CellHeatMap stackId={stackId} history={history} ranking={ranking} byDate={view.byDate} />,
        <CellTable ranking={ranking} onShowSeries={show} />,
      ),
    },
    {
      value: 'rates',
      label: 'Rates and limits',
      panel: pair(<Trends series={series} span={view.span} onChange={onChange} />, <MovesTable {...subject} />),
    },
    history.findings.length > 0 && {
      value: 'findings',
      label: `Findings (${history.findings.length})`,
      panel: <Findings stackId={stackId} history={history} onShowSeries={show} />,
    },
    {
      value: 'spectra',
      label: 'Spectra',
      panel: pair(
        <NyquistOverTime history={history} series={series} perArea={view.perArea} />,
        <RelaxationTimes stackId={stackId} history={history} series={series} byDate={view.byDate} />,
      ),
    },
    {
      value: 'conditions',
      label: 'Conditions',
      panel: (
        <DependencePanel
          stackId={stackId}
          channel={series.channel}
          areaCm2={view.perArea ? series.areaPerCellCm2 : undefined}
        />
      ),
    },
    { value: 'circuit', label: 'Circuit', panel: <CircuitCharts {...subject} /> },
    { value: 'events', label: `Events (${history.events.length})`, panel: <Events {...subject} /> },
    {
      value: 'points',
      label: 'Statuses',
      panel: (
        <Section title={ofSeries}>
          <PointsTable key={series.id} series={series} />
        </Section>
      ),
    },
  ].flatMap((part) => part || []);
}

/** After an upgrade, or a change of the stack's frequency range. */
function CurvesUnderWay({ history }: { history: History }) {
  const total = history.series.reduce((sum, series) => sum + series.measurements, 0);
  const done = history.series.reduce((rest, series) => rest - series.awaited, total);
  if (done === total) return null;
  return (
    <Stack gap={4}>
      <Text size="sm" c="dimmed">
        {done} of {formatCount(total, 'measurement')} assessed. The verdict may change until all are.
      </Text>
      <Progress size="sm" aria-label="Measurements assessed" value={(100 * done) / total} />
    </Stack>
  );
}
