import { NativeSelect } from '@mantine/core';
import { useState } from 'react';
import { Chart } from '../charts/Chart';
import { cellsFigure, cellsHeight } from './figures/cells';
import { IndicatorName } from './IndicatorName';
import { indicatorText } from './indicators';
import type { History } from './queries';
import { useOpenMeasurement } from './useOpenMeasurement';

/** Shows nothing for a stack with one channel, or with one time. */
export function CellHeatMap({ history, byDate }: { history: History; byDate: boolean }) {
  const open = useOpenMeasurement();
  const [chosen, setChosen] = useState('Rtotal');
  const names = [
    ...new Set(history.series.flatMap((series) => series.baselines.flatMap(({ levels }) => Object.keys(levels)))),
  ];
  const indicator = names.includes(chosen) ? chosen : names[0];
  const followed = history.series.some((series) => series.points.length > 1);
  if (indicator === undefined || !followed || new Set(history.series.map((series) => series.channel)).size < 2)
    return null;
  return (
    <Chart
      title="Cells against time"
      description={
        <>
          How far <IndicatorName name={indicator} history={history} /> lies from each cell’s own baseline. Red is up. A
          click opens the measurement.
        </>
      }
      controls={
        <NativeSelect
          size="xs"
          aria-label="Indicator of the heat map"
          data={names.map((name) => ({ value: name, label: indicatorText(name) }))}
          value={indicator}
          onChange={(event) => setChosen(event.currentTarget.value)}
        />
      }
      height={cellsHeight(history)}
      figure={(palette) => cellsFigure(history, indicator, byDate, palette)}
      onPointClick={open}
    />
  );
}
