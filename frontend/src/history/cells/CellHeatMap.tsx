import { NativeSelect } from '@mantine/core';
import { useState } from 'react';
import { Chart } from '../../charts/Chart';
import { Loaded } from '../../ui/states';
import { CURVE_ROLES, withRoles } from '../indicators';
import { type History, type Ranking, useStrips } from '../queries';
import { useOpenMeasurement } from '../useOpenMeasurement';
import { cellsFigure, cellsHeight } from './cellsFigure';

interface CellHeatMapProps {
  stackId: number;
  history: History;
  ranking: Ranking;
  byDate: boolean;
}

export function CellHeatMap({ stackId, history, ranking, byDate }: CellHeatMapProps) {
  const open = useOpenMeasurement();
  const query = useStrips(stackId);
  const [chosen, setChosen] = useState<string>();
  const cells = history.series.filter(({ id }) => ranking.cells.some(({ seriesId }) => seriesId === id));
  const choices = cells[0] ? withRoles(cells[0], CURVE_ROLES) : [];
  const indicator = choices.find(({ name }) => name === chosen) ?? ranking.indicator;
  return (
    <Loaded query={query} height={320}>
      {(strips) => {
        const rows = cells.flatMap(({ id, channel }) => {
          const strip = strips.find(({ seriesId }) => seriesId === id);
          return strip ? [{ channel, strip }] : [];
        });
        return (
          <Chart
            title="Cells against time"
            description={`How far ${indicator.inWords} lies from each cell’s own baseline. Red is up. A click opens the measurement.`}
            controls={
              <NativeSelect
                size="xs"
                aria-label="Indicator of the heat map"
                data={choices.map(({ name, label }) => ({ value: name, label }))}
                value={indicator.name}
                onChange={(event) => setChosen(event.currentTarget.value)}
              />
            }
            height={cellsHeight(rows.length)}
            figure={(palette) => cellsFigure(history, rows, indicator.name, byDate, palette)}
            onPointClick={open}
          />
        );
      }}
    </Loaded>
  );
}
