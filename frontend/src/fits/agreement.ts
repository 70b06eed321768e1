import type { Schema } from '../api/client';
import { extent } from '../charts/axes';
import { type Fit, METHODS, type PlottedFit, type ShownFit } from './shown';

/** Two methods agree while each median stays within this share of the reference's interval (half an sd), */
const LARGEST_SHIFT = 0.125;
/** and each interval's width between these shares of the reference's. */
const LEAST_WIDTH_SHARE = 0.8;
const LARGEST_WIDTH_FACTOR = 1.5;

/** These mean the same in every circuit. */
const WHOLE_CELL: Schema<'Quantity'>['part'][] = ['series', 'polarisation', 'total', 'leads', 'noise'];

/** What a fit was asked, apart from its method. */
export function problemOf({ arcs, extras, circuit, request }: Fit): Omit<Schema<'FitRequest'>, 'method'> {
  const { noise, minFrequencyHz, maxFrequencyHz, excludedPoints, priors } = request;
  return {
    arcs: circuit ? null : (arcs ?? request.arcs ?? null),
    extras: extras.length > 0 ? extras : null,
    circuit,
    noise: noise ?? 'auto',
    minFrequencyHz,
    maxFrequencyHz,
    excludedPoints: excludedPoints ?? [],
    priors: priors ?? {},
  };
}

export function sameProblem(first: Fit, second: Fit): boolean {
  return JSON.stringify(problemOf(first)) === JSON.stringify(problemOf(second));
}

/** The width of a parameter's 95 % interval as a share of the reference's, where the name means the same in both. */
export function widthRatio(name: string, fit: PlottedFit, reference: PlottedFit): number | undefined {
  const [own, other] = [fit.parameters[name], reference.parameters[name]];
  const ofOneBlock = own && !WHOLE_CELL.includes(own.quantity.part);
  if (ofOneBlock && (fit.arcs !== reference.arcs || fit.circuit !== reference.circuit)) return undefined;
  return own && other && other.q975 > other.q025 ? (own.q975 - own.q025) / (other.q975 - other.q025) : undefined;
}

/** How an approximation fares against MCMC, on the parameters that the data determine; undefined if there are none. */
export function agreement(fit: PlottedFit, mcmc: PlottedFit): string | undefined {
  const compared = Object.entries(mcmc.parameters).flatMap(([name, exact]) => {
    const [own, ratio] = [fit.parameters[name], widthRatio(name, fit, mcmc)];
    if (!exact.determined || !own || ratio === undefined) return [];
    return [{ name, ratio, shifted: Math.abs(own.median - exact.median) > LARGEST_SHIFT * (exact.q975 - exact.q025) }];
  });
  if (compared.length === 0) return undefined;
  const [narrowest, widest] = extent(compared.map(({ ratio }) => ratio));
  const shifted = compared.filter((parameter) => parameter.shifted).map(({ name }) => name);
  const method = METHODS[fit.method].label;
  const widths = `intervals are ${narrowest.toFixed(2)} to ${widest.toFixed(2)} times as wide`;
  if (shifted.length > 0) return `${method} differs from MCMC on ${shifted.join(', ')}, and its ${widths}.`;
  if (narrowest < LEAST_WIDTH_SHARE || widest > LARGEST_WIDTH_FACTOR)
    return `${method} finds the same values as MCMC, but its ${widths}.`;
  return `${method} agrees with MCMC: it finds the same values, and its ${widths}.`;
}

/** A sentence for each approximation that is shown beside an MCMC fit of the same problem. */
export function agreements(fits: ShownFit[]): string[] {
  return fits
    .filter((fit) => fit.method !== 'mcmc')
    .flatMap((fit) => {
      const mcmc = fits.find((other) => other.method === 'mcmc' && sameProblem(other, fit));
      if (mcmc && !mcmc.diagnostics.converged)
        return `MCMC did not converge, so it cannot check ${METHODS[fit.method].label}.`;
      return (mcmc && agreement(fit, mcmc)) ?? [];
    });
}
