const EXPONENTS: Record<string, number> = { p: -12, n: -9, u: -6, µ: -6, μ: -6, m: -3, k: 3, M: 6, G: 9 };

/** Reads "0.002", "2e-3", "2 m" or "2,0 mΩ" as a number in the plain unit; NaN for anything else. */
export function parseQuantity(text: string, unit: string): number {
  const cleaned = text
    .replaceAll('−', '-')
    .replace(',', '.')
    .replace(/ohms?$/i, 'Ω')
    .trim();
  const bare = unit && cleaned.endsWith(unit) ? cleaned.slice(0, -unit.length) : cleaned;
  const match = /^([+-]?(?:\d+\.?\d*|\.\d+))(?:[eE]([+-]?\d+))?\s*([pnuµμmkMG])?$/.exec(bare);
  if (!match) return Number.NaN;
  const value = Number(`${match[1]}e${Number(match[2] ?? 0) + (EXPONENTS[match[3] ?? ''] ?? 0)}`);
  return Number.isFinite(value) ? value : Number.NaN;
}
