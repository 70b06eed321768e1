import { useQuery } from '@tanstack/react-query';
import { Chart } from '../charts/Chart';
import { panelGrid, panelsHeight } from '../charts/panels';
import { Loaded } from '../ui/states';
import { Term } from '../ui/Term';
import { optimisationPanels } from './figures/optimisation';
import { tracePanel } from './figures/sample';
import { detailsQuery, sampleQuery } from './queries';
import { parameterNames, type ShownFit } from './shown';

const SIZES = { minWidthPx: 260, rowPx: 186, gapPx: 76 };

export function TraceChart({ fit }: { fit: ShownFit }) {
  return (
    <Loaded query={useQuery(sampleQuery(fit.id))}>
      {(sample) => {
        const names = parameterNames([fit]).filter((name) => sample.names.includes(name));
        return (
          <Chart
            title={`Traces of ${fit.label}`}
            description="Chains that converged overlap like noise. One that drifts, or keeps to a level of its own, has not."
            height={panelsHeight(names.length, SIZES)}
            figure={(palette, widthPx) =>
              panelGrid(
                names.map((name) => tracePanel(name, { fit, sample }, palette)),
                widthPx,
                SIZES,
              )
            }
          />
        );
      }}
    </Loaded>
  );
}

export function OptimisationChart({ fit }: { fit: ShownFit }) {
  return (
    <Loaded query={useQuery(detailsQuery(fit.id))}>
      {({ optimisation }) =>
        optimisation && (
          <Chart
            title={`Optimisation of ${fit.label}`}
            description={
              <>
                The{' '}
                <Term means="Evidence lower bound: it rises as the approximation comes closer to the exact posterior.">
                  ELBO
                </Term>{' '}
                and every parameter should level off.
              </>
            }
            height={panelsHeight(1 + Object.keys(optimisation.mean).length, SIZES)}
            figure={(palette, widthPx) => panelGrid(optimisationPanels(fit, optimisation, palette), widthPx, SIZES)}
          />
        )
      }
    </Loaded>
  );
}
