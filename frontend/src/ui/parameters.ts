/** The resistances that every circuit has, and that answer a page's question. */
export const SUM_WORDS: Record<string, string> = { Rs: 'Series', Rp: 'Polarisation', Rtotal: 'Total' };
export const SUMS = Object.keys(SUM_WORDS);

const NAMED: Record<string, { symbol: string; subscript: string; meaning: string }> = {
  Rs: { symbol: 'R', subscript: 's', meaning: 'Series (ohmic) resistance: electrolyte, contacts and leads' },
  Rp: { symbol: 'R', subscript: 'p', meaning: 'Polarisation resistance: the sum of the arcs' },
  Rtotal: { symbol: 'R', subscript: 'total', meaning: 'Total resistance: series plus polarisation' },
  L: { symbol: 'L', subscript: '', meaning: 'Inductance of the leads' },
  sigma: { symbol: 'σ', subscript: '', meaning: 'Level of the measurement noise' },
};

const OF_ARC: Record<string, { symbol: string; meaning: string }> = {
  R: { symbol: 'R', meaning: 'Resistance' },
  Q: { symbol: 'Q', meaning: 'Constant-phase coefficient' },
  alpha: { symbol: 'α', meaning: 'Exponent (1 is a semicircle)' },
  tau: { symbol: 'τ', meaning: 'Time constant' },
};

const OF_ELEMENT = new Map([
  ['CPE', ['Coefficient Q', 'Exponent α']],
  ['La', ['Inductance', 'Exponent α']],
  ['W', ['Warburg coefficient']],
  ['Ws', ['Diffusion resistance', 'Time constant']],
  ['Wo', ['Diffusion resistance', 'Time constant']],
  ['G', ['Resistance', 'Time constant']],
  ['Zarc', ['Resistance', 'Time constant', 'Exponent γ']],
]);

interface Description {
  symbol: string;
  subscript: string;
  meaning?: string;
}

/** A typed circuit's parameters are named after its elements, as in R0, CPE1_1 and tau_CPE1. */
function describeElement(name: string): Description {
  const [, block] = /^tau_(.+)$/.exec(name) ?? [];
  if (block) return { symbol: 'τ', subscript: block, meaning: `Time constant of the block that holds ${block}` };
  const [, kind = '', number = ''] = /^([RCL])(\d+)$/.exec(name) ?? [];
  const quantity = { R: 'Resistance', C: 'Capacitance', L: 'Inductance' }[kind];
  if (quantity) return { symbol: kind, subscript: number, meaning: `${quantity} of the element ${name}` };
  const [, element, type = '', position = ''] = /^(([A-Za-z]+)_?\d+)(?:_(\d))?$/.exec(name) ?? [];
  const role = OF_ELEMENT.get(type)?.[Number(position)];
  return { symbol: name, subscript: '', meaning: role && `${role} of the element ${element}` };
}

/** How a parameter is written and what it means. R1 is arc 1's resistance, unless the circuit was typed. */
export function describeParameter(name: string, typedCircuit = false): Description {
  if (Object.hasOwn(NAMED, name) && NAMED[name]) return NAMED[name];
  const [, kind = '', arc = ''] = /^(R|Q|alpha|tau)([1-9])$/.exec(name) ?? [];
  const ofArc = OF_ARC[kind];
  if (!ofArc || (typedCircuit && kind === 'R')) return describeElement(name);
  return {
    symbol: ofArc.symbol,
    subscript: arc,
    meaning: `${ofArc.meaning} of arc ${arc}${arc === '1' && kind === 'R' ? ', the fastest' : ''}`,
  };
}

/** For places that take no markup, such as a list of options. */
export function parameterText(name: string): string {
  const { symbol, subscript } = describeParameter(name);
  return symbol + subscript;
}

/** Where the arc of this time constant has its top. */
export function peakFrequencyHz(tauS: number): number {
  return 1 / (2 * Math.PI * tauS);
}
