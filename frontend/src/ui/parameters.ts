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
  alpha: { symbol: 'α', meaning: 'Roundness (1 is a perfect semicircle)' },
  tau: { symbol: 'τ', meaning: 'Time constant' },
};

/** How a parameter of the series of arcs is written and what it means. Any other name stays as it is. */
export function describeParameter(name: string): { symbol: string; subscript: string; meaning?: string } {
  if (Object.hasOwn(NAMED, name) && NAMED[name]) return NAMED[name];
  const [, kind = '', arc = ''] = /^(R|Q|alpha|tau)([1-9])$/.exec(name) ?? [];
  const ofArc = OF_ARC[kind];
  if (!ofArc) return { symbol: name, subscript: '' };
  return { symbol: ofArc.symbol, subscript: arc, meaning: `${ofArc.meaning} of arc ${arc}; arc 1 is the fastest` };
}

/** For places that take no markup, such as a list of options. */
export function parameterText(name: string): string {
  const { symbol, subscript } = describeParameter(name);
  return symbol + subscript;
}
