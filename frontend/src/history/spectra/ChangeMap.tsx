import { SegmentedControl } from '@mantine/core';
import { useState } from 'react';
import type { Schema } from '../../api/client';
import { frequencyAxis } from '../../charts/axes';
import { Chart } from '../../charts/Chart';
import type { Figure, Trace } from '../../charts/figure';
import type { Palette } from '../../charts/palette';
import { formatNumber, formatQuantity } from '../../ui/format';
import { Loaded } from '../../ui/states';
import { historyHeight } from '../course/courseFigure';
import { changeColours } from '../marks';
import { whenText } from '../naming';
import { type History, type Series, useChangeMap } from '../queries';
import { timeAxis } from '../timeAxis';
import { useOpenMeasurement } from '../useOpenMeasurement';
import type { View } from '../view';

const PARTS = {
  imag: { label: '−Im Z', means: 'A process that grows shows red at its own frequency; the leads show at the top.' },
  real: { label: 'Re Z', means: 'A resistance that grows shows red at its frequency and all below it.' },
};
type Part = keyof typeof PARTS;

interface ChangeMapProps {
  stackId: number;
  history: History;
  series: Series;
  view: View;
}

export function ChangeMap({ stackId, history, series, view }: ChangeMapProps) {
  const open = useOpenMeasurement();
  const query = useChangeMap(stackId, series.id);
  const [part, setPart] = useState<Part>('real');
  return (
    <Loaded query={query} height={320}>
      {(map) =>
        map.spectra.length > 1 && (
          <Chart
            title="Where the spectrum changed"
            description={`From the baseline, as a share of |Z|. ${PARTS[part].means}${series.compensated.length > 0 ? ' As measured, with no compensation.' : ''}`}
            controls={
              <SegmentedControl
                size="xs"
                aria-label="Part of the impedance"
                data={(['real', 'imag'] as const).map((value) => ({ value, label: PARTS[value].label }))}
                value={part}
                onChange={setPart}
              />
            }
            height={historyHeight(3)}
            figure={(palette) => mapFigure(map, part, { history, series, view }, palette)}
            onPointClick={open}
          />
        )
      }
    </Loaded>
  );
}

function mapFigure(
  { frequencyHz, spectra }: Schema<'ChangeMap'>,
  part: Part,
  { history, series, view }: Omit<ChangeMapProps, 'stackId'>,
  palette: Palette,
): Figure {
  const axis = timeAxis(history, series.points, view.byDate, view.inOrder);
  const changes = new Map(spectra.map((change) => [change.measurementId, change]));
  const columns = series.points
    .flatMap((point, index) => {
      const change = changes.get(point.measurementId);
      const values: (number | null)[] = (part === 'real' ? change?.realPercent : change?.imagPercent) ?? [];
      const percent = values.map((value) => (value !== null && part === 'imag' ? -value : value));
      return change ? [{ point, x: axis.at(point, index), percent }] : [];
    })
    .filter(({ x }, index, all) => x !== all[index + 1]?.x);
  const grid = <Value,>(value: (column: (typeof columns)[number], row: number) => Value) =>
    frequencyHz.map((_, row) => columns.map((column) => value(column, row)));
  const map = {
    ...changeColours(
      columns.flatMap(({ percent }) => percent),
      history.rules.thresholdPercent,
      'Change (% of |<i>Z</i>|)',
      palette,
    ),
    x: columns.map(({ x }) => x),
    y: frequencyHz,
    z: grid(({ percent }, row) => percent[row] ?? null),
    customdata: grid(({ point }) => point.measurementId),
    text: grid(
      ({ point, percent }, row) =>
        `<b>${formatNumber(percent[row], 2)} %</b> at ${formatQuantity(frequencyHz[row], 'Hz', 2)}<br>${whenText(point)}`,
    ),
    hovertemplate: '%{text}<extra></extra>',
  };
  return {
    // Plotly's types know no two-dimensional text.
    data: [map as unknown as Trace],
    layout: { xaxis: { ...axis.layout, showgrid: false }, yaxis: { ...frequencyAxis(), showgrid: false } },
  };
}
