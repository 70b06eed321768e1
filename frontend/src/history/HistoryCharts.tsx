import { SegmentedControl, SimpleGrid } from '@mantine/core';
import { useState } from 'react';
import { Chart } from '../charts/Chart';
import { historyFigure, historyHeight } from './figures/history';
import { indicatorGroups } from './indicators';
import type { History, Series } from './queries';
import { timeAxis } from './timeAxis';
import { useOpenMeasurement } from './useOpenMeasurement';
import type { View } from './view';

export function HistoryCharts({ history, series, view }: { history: History; series: Series; view: View }) {
  const open = useOpenMeasurement();
  const [chosen, setChosen] = useState<string>();
  const { sums, parts } = indicatorGroups(series);
  const { status, moves } = series.verdict;
  const moved = status === 'changed' || status === 'watch' ? (moves[0]?.indicator ?? '') : '';
  const part = parts.find(({ label, names }) => (chosen ? label === chosen : names.includes(moved))) ?? parts[0];
  const subject = { history, series, axis: timeAxis(history, series.points, view.byDate), perArea: view.perArea };
  if (sums.length === 0 && !part) return null;
  return (
    <SimpleGrid cols={{ base: 1, md: 2 }}>
      {sums.length > 0 && (
        <Chart
          title="Resistances over time"
          description="Medians with 95 % bands. A click opens the measurement."
          height={historyHeight(sums.length)}
          figure={(palette) => historyFigure({ ...subject, indicators: sums }, palette)}
          onPointClick={open}
        />
      )}
      {part && (
        <Chart
          title="Where in the spectrum"
          description={part.means}
          controls={
            <SegmentedControl
              size="xs"
              aria-label="Indicators shown"
              data={parts.map(({ label }) => label)}
              value={part.label}
              onChange={setChosen}
            />
          }
          height={historyHeight(part.names.length)}
          figure={(palette) => historyFigure({ ...subject, indicators: part.names }, palette)}
          onPointClick={open}
        />
      )}
    </SimpleGrid>
  );
}
