import { SegmentedControl, SimpleGrid, Stack, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { Chart } from '../../charts/Chart';
import { referenceText } from '../../dependence/wording';
import { formatCount } from '../../ui/format';
import { EmptyState } from '../../ui/states';
import { type Indicator, MAIN_ROLES, withRoles } from '../indicators';
import type { History, Series } from '../queries';
import { timeAxis } from '../timeAxis';
import { useOpenMeasurement } from '../useOpenMeasurement';
import type { View } from '../view';
import { historyFigure, historyHeight } from './courseFigure';

interface Subject {
  history: History;
  series: Series;
  view: View;
}

/** Opens on the group that holds what has moved. */
export function ResistanceChart(subject: Subject) {
  const { series } = subject;
  return (
    <GroupChart
      {...subject}
      title="Resistances over time"
      description="Each spectrum, and the level with its 95 % band. A click opens the measurement."
      groups={{ Main: withRoles(series, MAIN_ROLES), Bands: withRoles(series, ['band']) }}
    />
  );
}

export function CircuitCharts(subject: Subject) {
  const { series } = subject;
  const sums = withRoles(series, ['circuit-sum']);
  const waiting = series.points.filter((point) => point.status === 'pending').length;
  const parts = {
    [series.arcs == null ? 'Elements' : 'Arcs']: withRoles(series, ['circuit-part']),
    'Time constants': withRoles(series, ['time-constant']),
    Shapes: withRoles(series, ['shape']),
  };
  if (sums.length === 0 && Object.values(parts).every((group) => group.length === 0)) {
    return (
      <EmptyState title={waiting > 0 ? 'The circuits are being fitted' : 'No circuit has been fitted'}>
        The verdict does not wait for them: it comes from the spectra themselves.
      </EmptyState>
    );
  }
  return (
    <Stack gap="sm">
      <Text size="sm" c="dimmed">
        These values hold if the circuit{series.arcs != null && ` of ${formatCount(series.arcs, 'arc')}`} is right, and
        are grey where a fit is not reliable.{' '}
        {series.circuitIsSet
          ? 'They can raise an alarm, because the stack has its own circuit.'
          : 'They raise no alarm unless you give the stack its own arcs or circuit.'}
        {waiting > 0 && ` ${formatCount(waiting, 'measurement is', 'measurements are')} still being fitted.`}
      </Text>
      <SimpleGrid cols={{ base: 1, md: 2 }} spacing="sm" style={{ alignItems: 'start' }}>
        <GroupChart {...subject} title="The circuit’s sums" groups={{ Sums: sums }} />
        <GroupChart {...subject} title="The circuit’s parts" groups={parts} />
      </SimpleGrid>
    </Stack>
  );
}

interface GroupChartProps extends Subject {
  title: string;
  description?: ReactNode;
  groups: Record<string, Indicator[]>;
}

function GroupChart({ history, series, view, title, description, groups }: GroupChartProps) {
  const open = useOpenMeasurement();
  const [chosen, setChosen] = useState<string>();
  const { status, moves } = series.verdict;
  const moved = status === 'changed' || status === 'watch' ? moves[0]?.indicator : undefined;
  const filled = Object.entries(groups).filter(([, indicators]) => indicators.length > 0);
  const shown =
    filled.find(([label, indicators]) => (chosen ? label === chosen : indicators.some(({ name }) => name === moved))) ??
    filled[0];
  if (!shown) return null;
  const [label, indicators] = shown;
  const axis = timeAxis(history, series.points, view.byDate, view.inOrder);
  return (
    <Chart
      title={series.compensated.length > 0 ? `${title}, at ${referenceText(series.compensated)}` : title}
      description={description}
      controls={
        filled.length > 1 && (
          <SegmentedControl
            size="xs"
            aria-label="Indicators shown"
            data={filled.map(([name]) => name)}
            value={label}
            onChange={setChosen}
          />
        )
      }
      height={historyHeight(indicators.length)}
      figure={(palette) => historyFigure({ history, series, indicators, axis, perArea: view.perArea }, palette)}
      onPointClick={open}
    />
  );
}
