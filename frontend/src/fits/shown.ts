import type { Dash } from 'plotly.js';
import type { Schema } from '../api/client';
import type { Palette } from '../charts/palette';
import { dashOf } from '../charts/palette';
import { formatCount } from '../ui/format';
import { glossary } from '../ui/glossary';

export type Fit = Schema<'FitView'>;
type DoneFit = Fit & {
  parameters: Record<string, Schema<'ParameterSummary'>>;
  diagnostics: Schema<'Diagnostics'>;
};

/** A finished fit with the name, colour and dash that it has in every chart and table of a page. */
export type ShownFit = DoneFit & { label: string; colour: (palette: Palette) => string; dash: Dash };

/** What figures need of a fit, which a simulation has too without being stored. */
export type PlottedFit = Pick<ShownFit, 'label' | 'colour' | 'dash' | 'method' | 'parameters' | 'arcs' | 'circuit'>;

export const METHODS: Record<Fit['method'], { label: string; means: string }> = {
  vb: { label: 'VB', means: glossary.vb },
  mcmc: { label: 'MCMC', means: glossary.mcmc },
  'vb-mean-field': { label: 'Mean-field VB', means: glossary.meanField },
};

export function isDone(fit: Fit): fit is DoneFit {
  return fit.parameters != null && fit.diagnostics != null;
}

export function isUnderWay(fit: { status: Fit['status'] }): boolean {
  return fit.status === 'queued' || fit.status === 'running';
}

export function modelOf(fit: Fit): string {
  const arcs = fit.arcs ?? fit.request.arcs;
  return fit.circuit ?? (arcs == null ? 'arcs from the data' : seriesTitle({ arcs, extras: fit.extras }));
}

const EXTRAS: Record<Schema<'Extra'>, string> = { loop: 'loop', leads: 'lossy leads', tail: 'tail' };

export function seriesTitle({ arcs, extras }: Pick<Schema<'ArcCandidate'>, 'arcs' | 'extras'>): string {
  return [formatCount(arcs, 'arc'), ...(extras ?? []).map((extra) => EXTRAS[extra])].join(' + ');
}

/** The fits named in the address; without any, the measurement's answer and then the other automatic fit. */
export function chosenFits(fits: Fit[], inAddress: string | null): Fit[] {
  const named = [...new Set(inAddress?.split(','))].flatMap((id) => fits.filter((fit) => String(fit.id) === id));
  if (named.length > 0) return named;
  const automatic = fits.filter((fit) => fit.role !== 'requested' && !fit.superseded);
  return automatic.length > 0 ? automatic.toSorted((a, b) => Number(b.answer) - Number(a.answer)) : fits.slice(-1);
}

/** Labels say only as much as tells the fits apart. A method's colour goes to its first fit. */
export function styleFits(fits: DoneFit[]): ShownFit[] {
  const modelsDiffer = new Set(fits.map(modelOf)).size > 1;
  const nameOf = (fit: Fit) => METHODS[fit.method].label + (modelsDiffer ? `, ${modelOf(fit)}` : '');
  return fits.map((fit, index) => {
    const ambiguous = fits.filter((other) => nameOf(other) === nameOf(fit)).length > 1;
    const firstOfMethod = fits.find((other) => other.method === fit.method) === fit;
    return {
      ...fit,
      label: ambiguous ? `${nameOf(fit)} (fit ${fit.id})` : nameOf(fit),
      colour: (palette) => (firstOfMethod ? palette.method[fit.method] : palette.series(index + 1)),
      dash: dashOf(index),
    };
  });
}

/** The fit that widths are compared with: MCMC where one is shown. */
export function referenceOf<Shown extends PlottedFit>(fits: Shown[]): Shown | undefined {
  return fits.find((fit) => fit.method === 'mcmc') ?? fits[0];
}

const RANKS: Partial<Record<Schema<'Quantity'>['part'], number>> = {
  series: -4,
  polarisation: -3,
  total: -2,
  leads: -1,
  noise: 1,
};

/** Of all the fits: the sums and the series elements first, then the rest in the server's order, and the noise last. */
export function parameterNames(fits: Pick<PlottedFit, 'parameters'>[]): string[] {
  const parts = new Map(
    fits.flatMap((fit) => Object.entries(fit.parameters).map(([name, { quantity }]) => [name, quantity.part])),
  );
  const rank = (name: string) => RANKS[parts.get(name) ?? 'other'] ?? 0;
  return [...parts.keys()].toSorted((a, b) => rank(a) - rank(b));
}
