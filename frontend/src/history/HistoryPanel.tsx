import { Progress, SimpleGrid, Stack, Text } from '@mantine/core';
import { useRef } from 'react';
import { formatCount } from '../ui/format';
import { Section } from '../ui/Page';
import { EmptyState, Loaded } from '../ui/states';
import { CellHeatMap } from './CellHeatMap';
import { Events } from './Events';
import { Findings } from './Findings';
import { HistoryCharts } from './HistoryCharts';
import { HistoryToolbar } from './HistoryToolbar';
import { NyquistOverTime } from './NyquistOverTime';
import { seriesName } from './naming';
import { PointsTable } from './PointsTable';
import { type History, type Series, useHistory } from './queries';
import { RelaxationTimes } from './RelaxationTimes';
import { SeriesChooser } from './SeriesChooser';
import { Trends } from './Trends';
import { VerdictCard } from './VerdictCard';
import { useView } from './view';

/** The series that holds the measurement named in the address, else the most worrying. */
function chosenSeries(history: History, measurementId: number | undefined): Series | undefined {
  return (
    history.series.find((series) => series.points.some((point) => point.measurementId === measurementId)) ??
    history.series.find((series) => series.id === history.worstSeriesId)
  );
}

export function HistoryPanel({ stackId }: { stackId: number }) {
  const [view, changeView] = useView();
  const query = useHistory(stackId, view.span);
  const top = useRef<HTMLDivElement>(null);
  const show = (series: Series) => {
    changeView({ series: series.id });
    top.current?.scrollIntoView({ block: 'start' });
  };
  return (
    <Loaded query={query} height={320}>
      {(history) => {
        const series = chosenSeries(history, view.seriesId);
        if (!series) {
          return (
            <EmptyState title="No history yet">
              Upload spectra, and this page shows whether the stack has changed, how fast it ages, and how sure that is.
            </EmptyState>
          );
        }
        const subject = { history, series };
        return (
          <Stack gap="md" ref={top} style={{ scrollMarginTop: 72 }}>
            <FitsUnderWay history={history} />
            <SeriesChooser history={history} chosen={series} onChoose={({ id }) => changeView({ series: id })} />
            <VerdictCard stackId={stackId} {...subject} />
            <HistoryToolbar stackId={stackId} {...subject} view={view} onChange={changeView} />
            <CellHeatMap history={history} byDate={view.byDate} />
            <HistoryCharts {...subject} view={view} />
            <Findings stackId={stackId} history={history} onShowSeries={show} />
            <SimpleGrid cols={{ base: 1, md: 2 }}>
              <Trends {...subject} span={view.span} onChange={changeView} />
              <NyquistOverTime {...subject} perArea={view.perArea} />
            </SimpleGrid>
            <RelaxationTimes stackId={stackId} {...subject} byDate={view.byDate} />
            <Events stackId={stackId} history={history} />
            <Section
              title={history.series.length > 1 ? `Measurements of ${seriesName(series, history)}` : 'Each measurement'}
            >
              <PointsTable key={series.id} series={series} />
            </Section>
          </Stack>
        );
      }}
    </Loaded>
  );
}

function FitsUnderWay({ history }: { history: History }) {
  const points = history.series.flatMap((series) => series.points);
  const fitted = points.filter((point) => point.status !== 'pending').length;
  if (fitted === points.length) return null;
  return (
    <Stack gap={4}>
      <Text size="sm" c="dimmed">
        {fitted} of {formatCount(points.length, 'measurement')} fitted. The verdict may change until all are.
      </Text>
      <Progress size="sm" aria-label="Measurements fitted" value={(100 * fitted) / points.length} />
    </Stack>
  );
}
