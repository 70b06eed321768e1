import { SimpleGrid } from '@mantine/core';
import type { Schema } from '../api/client';
import { nyquistHeight } from '../charts/axes';
import { Chart } from '../charts/Chart';
import type { Trace } from '../charts/figure';
import { nyquistPoints } from '../charts/traces';
import { DensityPanels } from '../fits/DensityChart';
import { nyquistFigure } from '../fits/figures/nyquist';
import { markPoints } from '../fits/figures/points';
import { METHODS, type PlottedFit } from '../fits/shown';
import { CoherenceChart } from '../records/CoherenceChart';
import { SignalsChart } from '../records/SignalsChart';
import { siScale } from '../ui/format';
import { Notes } from '../ui/Notes';
import { StatusBadge } from '../ui/StatusBadge';
import { TruthTable } from './TruthTable';

export function SimulationResult({ result }: { result: Schema<'Simulation'> }) {
  const { estimate, diagnostics, method, curves } = result;
  const channel = estimate.channels[0];
  if (!channel) return null;
  const fit: PlottedFit = {
    method,
    label: METHODS[method].label,
    colour: (palette) => palette.method[method],
    dash: 'solid',
    parameters: result.parameters,
  };
  const spectrum = markPoints(channel.spectrum, () => false, []);
  return (
    <>
      <Notes sentences={[...estimate.warnings, ...channel.warnings, ...diagnostics.warnings]} />
      <Chart
        title="Simulated spectrum and fit"
        description="The points come from the noisy signals alone. The fit is told only the number of arcs."
        controls={<StatusBadge status={diagnostics.reliable ? 'reliable' : 'unreliable'} />}
        height={nyquistHeight(spectrum.zRealOhm, spectrum.zImagOhm)}
        figure={(palette, widthPx) => {
          const { data, layout } = nyquistFigure({ spectrum, fits: [{ fit, curves }], parts: [] }, palette, widthPx);
          const truth: Trace = {
            ...nyquistPoints(result.trueSpectrum, siScale(spectrum.zRealOhm, 'Ω'), palette),
            name: 'Truth',
            mode: 'lines',
            line: { color: palette.ink, width: 1.25, dash: 'dash' },
          };
          return { data: [...data, truth], layout };
        }}
      />
      <TruthTable result={result} />
      <SimpleGrid cols={{ base: 1, md: 2 }}>
        <SignalsChart records={estimate.signals} voltage={channel.name} />
        <CoherenceChart channel={channel} />
      </SimpleGrid>
      <DensityPanels loaded={[{ fit, densities: result.densities }]} truth={result.truth} />
    </>
  );
}
