import { NativeSelect, SimpleGrid } from '@mantine/core';
import { useQueries } from '@tanstack/react-query';
import { useState } from 'react';
import type { Schema } from '../api/client';
import { Chart } from '../charts/Chart';
import { parameterText } from '../ui/parameters';
import { firstError, Loading } from '../ui/states';
import { correlationFigure, pairFigure } from './figures/sample';
import { sampleQuery } from './queries';
import type { ShownFit } from './shown';

type Pair = [string, string];

const height = (widthPx: number) => Math.min(500, widthPx + 60);

/** The two resistances that trade against each other most: what usually limits a fit. */
function tightestPair({ names, correlation }: Schema<'PosteriorSample'>): Pair {
  const resistances = names.filter((name) => /^R(s|\d+)$/.test(name));
  const candidates = resistances.length > 1 ? resistances : names;
  const pairs = candidates.flatMap((first, index) =>
    candidates.slice(index + 1).map((second): Pair => [first, second]),
  );
  const strength = ([first, second]: Pair) => Math.abs(correlation[names.indexOf(first)]?.[names.indexOf(second)] ?? 0);
  return pairs.toSorted((a, b) => strength(b) - strength(a))[0] ?? ['', ''];
}

/** The first fit's correlation matrix, and the draws of any pair under every fit. */
export function CorrelationCharts({ fits }: { fits: ShownFit[] }) {
  const [chosen, setChosen] = useState<Pair>();
  const queries = useQueries({ queries: fits.map((fit) => sampleQuery(fit.id)) });
  const failed = firstError(queries);
  const samples = fits.flatMap((fit, index) => (queries[index]?.data ? [{ fit, sample: queries[index].data }] : []));
  const [main] = samples;
  if (failed) return failed;
  if (!main) return <Loading />;
  const { names } = main.sample;
  if (names.length < 2) return null;
  const [x, y] = chosen?.every((name) => names.includes(name)) ? chosen : tightestPair(main.sample);
  const options = names.map((name) => ({
    value: name,
    label: parameterText(name, main.fit.parameters[name]?.quantity),
  }));
  return (
    <SimpleGrid cols={{ base: 1, md: 2 }}>
      <Chart
        title="Correlations"
        description={`Under ${main.fit.label}. Near ±1, the spectrum fixes a combination of two parameters better than either. Click a cell to see the pair.`}
        height={height}
        figure={(palette, widthPx) => correlationFigure(main.sample, main.fit.parameters, palette, widthPx)}
        onPointClick={(cell) => setChosen([names[Number(cell.x)] ?? x, names[Number(cell.y)] ?? y])}
      />
      <Chart
        title="A pair of parameters"
        description="Each dot is one plausible circuit. A slanted cloud means that the two trade against each other."
        controls={
          <>
            <NativeSelect
              size="xs"
              aria-label="Horizontal parameter"
              data={options}
              value={x}
              onChange={(event) => setChosen([event.currentTarget.value, y])}
            />
            <NativeSelect
              size="xs"
              aria-label="Vertical parameter"
              data={options}
              value={y}
              onChange={(event) => setChosen([x, event.currentTarget.value])}
            />
          </>
        }
        height={height}
        figure={(palette) => pairFigure(samples, [x, y], palette)}
      />
    </SimpleGrid>
  );
}
