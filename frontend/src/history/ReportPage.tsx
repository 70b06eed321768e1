import { Box, Button, Stack, Table, Text, useComputedColorScheme, useMantineColorScheme } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { Plot } from '../charts/Plot';
import { stackFacts } from '../lab/stackFacts';
import { stackQuery } from '../lab/stackQueries';
import { formatCount, joinFacts, unbroken } from '../ui/format';
import { LoadedPage, Page, Section } from '../ui/Page';
import { Prose } from '../ui/Prose';
import { ScrollingTable } from '../ui/ScrollingTable';
import { StatusBadge } from '../ui/StatusBadge';
import { EmptyState, Loaded } from '../ui/states';
import { formatDateTime, labTimeZone } from '../ui/time';
import { CellHeatMap } from './cells/CellHeatMap';
import { historyFigure, historyHeight } from './course/courseFigure';
import { TrendsTable } from './course/Trends';
import { MAIN_ROLES, withRoles } from './indicators';
import { conditionsText, seriesName, whenText } from './naming';
import { type History, type Series, useHistory, useSummary } from './queries';
import { EventsTable } from './settings/Events';
import { timeAxis } from './timeAxis';
import { Findings } from './verdict/Findings';
import { useView, type View } from './view';

/** Charts are drawn at their width on screen, so the report keeps to what fits on A4 and Letter. */
const PAPER_WIDTH_PX = 700;
const REDRAW_MS = 1000;

export function ReportPage() {
  const id = Number(useParams().id);
  const [view] = useView();
  const stack = useQuery(stackQuery(id));
  const summary = useSummary(id);
  const history = useHistory(id, view.span);
  return (
    <Box maw={PAPER_WIDTH_PX} mx="auto" style={{ printColorAdjust: 'exact' }}>
      <LoadedPage noun="Stack" query={stack}>
        {(loaded) => (
          <Page
            title={`Report on ${loaded.name}`}
            parents={[
              { label: 'Stacks', to: '/' },
              { label: loaded.name, to: `/stacks/${id}` },
            ]}
            description={joinFacts([
              stackFacts(loaded),
              `as of ${formatDateTime(new Date().toISOString())} (${labTimeZone()})`,
            ])}
            actions={<PrintButton />}
          >
            {loaded.notes && (
              <Text size="sm" style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
                {loaded.notes}
              </Text>
            )}
            <Loaded query={summary}>
              {(brief) => (
                <Loaded query={history}>
                  {({ series }) => <Report stackId={id} history={brief} all={series} view={view} />}
                </Loaded>
              )}
            </Loaded>
          </Page>
        )}
      </LoadedPage>
    </Box>
  );
}

/** Paper is white, so a dark page turns light while it is printed. */
function PrintButton() {
  const { colorScheme, setColorScheme } = useMantineColorScheme();
  const dark = useComputedColorScheme() === 'dark';
  const print = () => {
    setColorScheme('light');
    window.addEventListener('afterprint', () => setColorScheme(colorScheme), { once: true });
    setTimeout(() => window.print(), dark ? REDRAW_MS : 0);
  };
  return (
    <Button leftSection={<IconPrinter size={16} />} onClick={print}>
      Print or save as PDF
    </Button>
  );
}

function Report({ stackId, history, all, view }: { stackId: number; history: History; all: Series[]; view: View }) {
  if (history.series.length === 0) return <EmptyState title="This stack has no measurements yet" />;
  const threshold = history.rules.thresholdPercent;
  return (
    <Stack gap="md">
      <Section
        title="Status"
        description={unbroken(
          `Changed: an indicator has moved more than ${threshold} % from its baseline, with a probability of at least 95 %. Watch: at least 50 %. Ranges are 95 % intervals.`,
        )}
      >
        <ScrollingTable label="Status of each series">
          <Table.Tbody>
            {all.map((series) => (
              <Table.Tr key={series.id}>
                <Table.Th scope="row">{seriesName(series, history)}</Table.Th>
                <Table.Td>
                  <StatusBadge status={series.verdict.status} />
                </Table.Td>
                <Table.Td>{formatCount(series.points.length, 'measurement')}</Table.Td>
                <Table.Td>last: {whenText(series.points.at(-1) ?? {})}</Table.Td>
              </Table.Tr>
            ))}
          </Table.Tbody>
        </ScrollingTable>
      </Section>
      {history.cells.map((ranking) => (
        <Unbroken key={ranking.cells[0]?.seriesId}>
          <CellHeatMap stackId={stackId} history={history} ranking={ranking} byDate={view.byDate} />
        </Unbroken>
      ))}
      <Unbroken>
        <Findings stackId={stackId} history={history} />
      </Unbroken>
      {history.events.length > 0 && (
        <Unbroken>
          <Section title="Events">
            <EventsTable events={history.events} />
          </Section>
        </Unbroken>
      )}
      {all.map((series) => (
        <SeriesSheet key={series.id} history={history} series={series} view={view} />
      ))}
    </Stack>
  );
}

function Unbroken({ children }: { children: ReactNode }) {
  return <div style={{ breakInside: 'avoid' }}>{children}</div>;
}

function SeriesSheet({ history, series, view }: { history: History; series: Series; view: View }) {
  const sums = withRoles(series, MAIN_ROLES);
  const name = seriesName(series, history);
  const subject = {
    history,
    series,
    indicators: sums,
    axis: timeAxis(history, series.points, view.byDate),
    perArea: view.perArea,
  };
  return (
    <Unbroken>
      <Section title={`${name}: ${series.verdict.headline}`} description={conditionsText(series)}>
        <Text size="sm">
          <Prose>{series.verdict.explanation}</Prose>
        </Text>
        {sums.length > 0 && (
          <Plot
            label={`Resistances of ${name} over time`}
            height={0.85 * historyHeight(sums.length)}
            figure={(palette) => historyFigure(subject, palette)}
          />
        )}
        <TrendsTable series={series} all={false} />
      </Section>
    </Unbroken>
  );
}
