import { Switch } from '@mantine/core';
import { useQueries } from '@tanstack/react-query';
import { useState } from 'react';
import { nyquistAxes, nyquistHeight } from '../charts/axes';
import { Chart } from '../charts/Chart';
import { escapeLabel } from '../charts/labels';
import { measuredMarker, nyquistPoints, scaled } from '../charts/traces';
import { complexBand, markedBy } from '../curves/plane';
import { DensityPanels } from '../fits/DensityChart';
import { pick, pointsWith } from '../fits/figures/points';
import { densitiesQuery } from '../fits/queries';
import { siScale } from '../ui/format';
import { firstError, Loading } from '../ui/states';
import { type Compared, comparableDensities, resistanceUnit } from './compared';
import { curveTraces } from './overlay';

/** With more than this, the points hide the bands. */
const MOST_WITH_POINTS = 4;

function withFits(compared: Compared[]) {
  return compared.flatMap((entry) => (entry.fit ? [{ ...entry, fitId: entry.fit.id }] : []));
}

export function NyquistOverlay({ compared }: { compared: Compared[] }) {
  const [chosen, setChosen] = useState<boolean>();
  const showPoints = chosen ?? compared.length <= MOST_WITH_POINTS;
  const drawn = compared
    .filter(({ curve }) => curve.usable)
    .map((entry) => ({ entry, bands: complexBand(entry.curve) }));
  if (drawn.length === 0) return null;

  const all = (part: 'realOhm' | 'imagOhm') =>
    drawn.flatMap(({ entry, bands }) => scaled(bands[part].median, entry.areaPerCellCm2 ?? 1));
  const scale = siScale(all('realOhm'), resistanceUnit(compared));
  return (
    <Chart
      title="Nyquist plot"
      description="Each spectrum's curve in its 95 % band, without its wild points. Where two bands part, the spectra differ by more than their noise."
      controls={<Switch label="Measured points" checked={showPoints} onChange={() => setChosen(!showPoints)} />}
      height={nyquistHeight(all('realOhm'), all('imagOhm'))}
      figure={(palette) => ({
        data: drawn.flatMap(({ entry, bands }) => {
          const factor = scale.factor * (entry.areaPerCellCm2 ?? 1);
          const marked = markedBy(entry.curve, entry.measurement);
          const points = {
            ...nyquistPoints(pick(marked, pointsWith(marked, 'fitted')), { ...scale, factor }, palette),
            marker: { ...measuredMarker(palette), color: entry.colour(palette) },
            legendgroup: escapeLabel(entry.label),
            showlegend: false,
          };
          return [
            ...curveTraces(bands, entry.label, factor, entry.colour(palette), entry.dash),
            ...(showPoints ? [points] : []),
          ];
        }),
        layout: { ...nyquistAxes(scale.unit), showlegend: true },
      })}
    />
  );
}

/** Only of the parameters that every fit shares with the reference. */
export function DensityOverlay({ compared }: { compared: Compared[] }) {
  const fitted = withFits(compared);
  const queries = useQueries({ queries: fitted.map(({ fitId }) => densitiesQuery(fitId)) });
  const others = fitted.slice(1).map(({ differences }) => differences.map(({ name }) => name));
  const names = others[0]?.filter((name) => others.every((own) => own.includes(name))) ?? [];
  const failed = firstError(queries);
  if (failed) return failed;
  if (names.length === 0) return null;
  if (queries.some((query) => query.isPending)) return <Loading height={420} />;
  const loaded = fitted.flatMap((entry, index) => comparableDensities(entry, queries[index]?.data ?? [], names));
  return <DensityPanels loaded={loaded} withPriors={false} />;
}
