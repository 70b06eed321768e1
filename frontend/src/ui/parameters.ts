import type { Schema } from '../api/client';

/** The resistances that every circuit has, and that answer a page's question. */
export const SUM_WORDS: Record<string, string> = { Rs: 'Series', Rp: 'Polarisation', Rtotal: 'Total' };
export const SUMS = Object.keys(SUM_WORDS);

export type Description = Pick<Schema<'Quantity'>, 'symbol' | 'subscript'> & { meaning?: string };

export const ARC_NUMBERS = [1, 2, 3, 4, 5, 6];

/** The paper's names, for headings and sentences that have no fit at hand. */
const PAPER_NAMES = new Map<string, Description>([
  ['Rs', { symbol: 'R', subscript: 's', meaning: 'Series (ohmic) resistance: electrolyte, contacts and leads' }],
  ['Rp', { symbol: 'R', subscript: 'p', meaning: 'Polarisation resistance: the sum of the arcs, less any loop' }],
  ['Rtotal', { symbol: 'R', subscript: 'total', meaning: 'Total resistance: series plus polarisation' }],
  ...ARC_NUMBERS.flatMap((arc) =>
    Object.entries({ R: 'R', Q: 'Q', alpha: 'α', tau: 'τ' }).map(([name, symbol]): [string, Description] => [
      name + arc,
      { symbol, subscript: String(arc) },
    ]),
  ),
]);

/** How a parameter is written and what it means, as its fit says. */
export function describeParameter(name: string, quantity?: Description): Description {
  return quantity ?? PAPER_NAMES.get(name) ?? { symbol: name, subscript: '' };
}

/** For places that take no markup, such as a list of options. */
export function parameterText(name: string, quantity?: Description): string {
  const { symbol, subscript } = describeParameter(name, quantity);
  return symbol + subscript;
}

/** Where the arc of this time constant has its top. */
export function peakFrequencyHz(tauS: number): number {
  return 1 / (2 * Math.PI * tauS);
}
