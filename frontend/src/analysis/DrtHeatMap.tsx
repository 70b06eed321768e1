import { Button } from '@mantine/core';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import { Chart } from '../charts/Chart';
import type { Axis } from '../charts/figure';
import { Section } from '../ui/Page';
import { EmptyState, Loaded } from '../ui/states';
import { drtMapFigure, mapColumns, type TimedMeasurement } from './drtMapFigure';
import { useDrtMap } from './queries';

const TITLE = 'Relaxation times over time';
const READING =
  'The distribution of relaxation times (DRT) of each spectrum. Each ridge is a process. One that brightens has grown; one that climbs has slowed.';

/** Each costs the server some 30 ms, which a longer series spends only when asked. */
const SHOWN_UNASKED = 24;

interface DrtHeatMapProps {
  stackId: number;
  /** One series, in time order. */
  points: readonly TimedMeasurement[];
  timeAxis: Axis;
}

/** Shows nothing for fewer than two times. */
export function DrtHeatMap({ stackId, points, timeAxis }: DrtHeatMapProps) {
  const navigate = useNavigate();
  const [asked, setAsked] = useState(false);
  const columns = mapColumns(points);
  const wanted = asked || columns.length <= SHOWN_UNASKED;
  const query = useDrtMap(
    stackId,
    columns.map(({ measurementId }) => measurementId),
    wanted && columns.length > 1,
  );
  if (columns.length < 2) return null;
  const map = query.data;
  if (!wanted || !map?.measurementIds.length) {
    const ask = (
      <Button variant="default" size="xs" onClick={() => setAsked(true)}>
        Show the map
      </Button>
    );
    const empty = <EmptyState title="These spectra have too few frequencies for a distribution" />;
    return (
      <Section title={TITLE} description={READING} actions={wanted ? undefined : ask}>
        {wanted && (
          <Loaded query={query} height={360}>
            {() => empty}
          </Loaded>
        )}
      </Section>
    );
  }
  const share =
    map.measurementIds.length < points.length
      ? ` ${map.measurementIds.length} of the ${points.length} measurements are shown.`
      : '';
  return (
    <Chart
      title={TITLE}
      description={READING + share}
      figure={() => drtMapFigure(map, columns, timeAxis)}
      onPointClick={({ customdata }) => navigate(`/measurements/${customdata}?tab=drt`)}
    />
  );
}
