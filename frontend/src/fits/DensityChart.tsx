import { Switch } from '@mantine/core';
import { useQueries } from '@tanstack/react-query';
import { useState } from 'react';
import { Chart } from '../charts/Chart';
import { panelGrid, panelsHeight } from '../charts/panels';
import { glossary } from '../ui/glossary';
import { firstError, Loading } from '../ui/states';
import { Term } from '../ui/Term';
import { densityPanel, type FitDensities } from './figures/densities';
import { densitiesQuery } from './queries';
import { parameterNames, referenceOf, type ShownFit } from './shown';

const SIZES = { minWidthPx: 160, rowPx: 176, gapPx: 24 };

export function DensityChart({ fits }: { fits: ShownFit[] }) {
  const queries = useQueries({ queries: fits.map((fit) => densitiesQuery(fit.id)) });
  const failed = firstError(queries);
  const loaded = fits.flatMap((fit, index) => (queries[index]?.data ? [{ fit, densities: queries[index].data }] : []));
  if (failed) return failed;
  if (loaded.length === 0) return <Loading height={480} />;
  return <DensityPanels loaded={loaded} />;
}

interface DensityPanelsProps {
  loaded: FitDensities[];
  /** The values that a simulation started from. */
  truth?: Record<string, number>;
  /** False for fits of different measurements, whose priors and widths are not to be compared. */
  withPriors?: boolean;
}

/** Each parameter's prior and posteriors, overlaid. */
export function DensityPanels({ loaded, truth, withPriors = true }: DensityPanelsProps) {
  const [wholePrior, setWholePrior] = useState(false);
  const fits = loaded.map(({ fit }) => fit);
  const names = parameterNames(fits).filter((name) =>
    loaded.some(({ densities }) => densities.some((density) => density.name === name)),
  );
  return (
    <Chart
      title="Posterior densities"
      description={
        withPriors && (
          <>
            Where a <Term means={glossary.posterior}>posterior</Term> is much narrower than its{' '}
            <Term means={glossary.prior}>prior</Term>, the spectrum decided the value.
            {fits.length > 1 && ` A width ratio compares a 95 % interval with that of ${referenceOf(fits)?.label}.`}
          </>
        )
      }
      controls={
        withPriors && <Switch label="Whole prior" checked={wholePrior} onChange={() => setWholePrior(!wholePrior)} />
      }
      height={panelsHeight(names.length, SIZES)}
      figure={(palette, widthPx) =>
        panelGrid(
          names.map((name) => densityPanel(name, loaded, { withPriors, wholePrior, truth: truth?.[name] }, palette)),
          widthPx,
          SIZES,
        )
      }
    />
  );
}
