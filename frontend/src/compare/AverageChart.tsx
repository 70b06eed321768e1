import { Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { Schema } from '../api/client';
import { nyquistAxes, nyquistHeight } from '../charts/axes';
import { Chart } from '../charts/Chart';
import { nyquistPoints } from '../charts/traces';
import { curvesQuery } from '../fits/queries';
import { formatQuantity, siScale } from '../ui/format';
import { Loaded } from '../ui/states';
import type { Compared } from './compared';
import { curveTraces } from './overlay';
import { averageQuery } from './queries';

/** The paper's comparison: does one fit give what averaging many sweeps gives? */
export function AverageChart({ compared }: { compared: Compared[] }) {
  const query = useQuery(averageQuery(compared.map(({ measurement }) => measurement.id)));
  return (
    <Loaded query={query} height={420}>
      {(comparison) => <AgainstLastFit compared={compared} comparison={comparison} />}
    </Loaded>
  );
}

function AgainstLastFit({ compared, comparison }: { compared: Compared[]; comparison: Schema<'AverageComparison'> }) {
  const { average, fitId, lastMeasurementId } = comparison;
  const curves = useQuery(curvesQuery(fitId));
  const last = compared.find(({ measurement }) => measurement.id === lastMeasurementId);
  const scale = siScale(average.zRealOhm, 'Ω');
  const percent = (value: number) => formatQuantity(value, '%', 2);
  return (
    <Loaded query={curves} height={420}>
      {({ curve }) => (
        <Chart
          title="The average against one fit"
          description={
            <>
              <Text inherit c="var(--mantine-color-text)" fw={600}>
                {average.fitDistancePercent <= average.lastDistancePercent
                  ? 'One fit comes closer to the average than the points that it was fitted to.'
                  : 'The fit lies further from the average than its own points do: the circuit misses something, or the spectra differ.'}
              </Text>
              The fit of {last?.letter}, the last spectrum, lies {percent(average.fitDistancePercent)} of |Z| from the
              average of all {compared.length}, and its points {percent(average.lastDistancePercent)}. Its band holds{' '}
              {percent(100 * average.shareInBand)} of the averaged values, which keep some noise.
            </>
          }
          height={nyquistHeight(average.zRealOhm, average.zImagOhm)}
          figure={(palette) => ({
            data: [
              ...compared.map(({ measurement }, index) => ({
                ...nyquistPoints(measurement, scale, palette),
                name: 'Each spectrum',
                legendgroup: 'each',
                showlegend: index === 0,
                marker: { size: 3, color: palette.muted },
              })),
              ...curveTraces(curve, 'Fit of the last alone, 95 % band', scale.factor, palette.estimate),
              { ...nyquistPoints(average, scale, palette), name: `Average of ${compared.length}` },
            ],
            layout: { ...nyquistAxes(scale.unit), showlegend: true },
          })}
        />
      )}
    </Loaded>
  );
}
