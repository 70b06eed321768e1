export interface Interval {
  median: number;
  q025: number;
  q975: number;
}

/** A unit with its SI prefix, and the factor that turns a value in the plain unit into it. */
export interface Scale {
  factor: number;
  unit: string;
}

const PREFIXES = ['p', 'n', 'µ', 'm', '', 'k', 'M', 'G'];
const NO_PREFIX = PREFIXES.indexOf('');
/** A prefix goes on a unit whose first symbol is an SI one that is not raised to a power. */
const TAKES_PREFIX = /^(Ω|Hz|H|F|S|s|A|V|W)($|[·/ ])/;
export const MISSING = '–';

/** The prefix that suits the largest of the values, for an axis or a column. */
export function siScale(values: number | readonly number[], unit: string): Scale {
  const largest = [values]
    .flat()
    .reduce((most, value) => (Number.isFinite(value) ? Math.max(most, Math.abs(value)) : most), 0);
  if (largest === 0 || !TAKES_PREFIX.test(unit)) return { factor: 1, unit };
  // Nobody reads kiloseconds.
  const highest = unit === 's' ? 0 : PREFIXES.length - 1 - NO_PREFIX;
  const step = Math.min(highest, Math.max(-NO_PREFIX, Math.floor(decade(largest) / 3)));
  return { factor: 1000 ** -step, unit: PREFIXES[step + NO_PREFIX] + unit };
}

function decade(value: number): number {
  return value === 0 ? 0 : Math.floor(Math.log10(Math.abs(value)) + 1e-12);
}

/** Rounds to the digit worth 10^place, with a true minus sign. */
function toPlace(value: number, place: number): string {
  const rounded = Math.round(value / 10 ** place) * 10 ** place;
  const text =
    rounded !== 0 && (decade(rounded) < -4 || decade(rounded) > 5)
      ? rounded.toExponential(Math.min(15, Math.max(0, decade(rounded) - place))).replace('+', '')
      : rounded.toFixed(Math.min(15, Math.max(0, -place)));
  return text.replaceAll('-', '−');
}

function withUnit(text: string, unit: string): string {
  return unit ? `${text}\u00a0${unit}` : text;
}

/** To so many significant digits, without trailing zeros after the point. */
export function formatNumber(value: number | null | undefined, digits = 3): string {
  if (value == null || !Number.isFinite(value)) return MISSING;
  return toPlace(value, decade(value) - digits + 1).replace(/(\.\d*[1-9])0+(?=$|e)|\.0+(?=$|e)/, '$1');
}

/** A value of no stated uncertainty: 0.00213 Ω gives "2.13 mΩ". */
export function formatQuantity(value: number | null | undefined, unit: string, digits = 3): string {
  if (value == null || !Number.isFinite(value)) return MISSING;
  const scale = siScale(Number(value.toPrecision(digits)), unit);
  return withUnit(formatNumber(value * scale.factor, digits), scale.unit);
}

/** A median and its 95 % interval, with only the digits that the interval's width supports. */
export function formatEstimate({ median, q025, q975 }: Interval, unit: string): { value: string; range: string } {
  if (![median, q025, q975].every(Number.isFinite)) return { value: formatQuantity(median, unit), range: MISSING };
  if (q975 <= q025) return { value: formatQuantity(median, unit, 6), range: MISSING };
  if (unit !== '%' && q025 > 0 && q975 > 5 * q025) {
    return {
      value: formatQuantity(median, unit, 2),
      range: `${formatQuantity(q025, unit, 2)} to ${formatQuantity(q975, unit, 2)}`,
    };
  }
  const scale = siScale([median, (q975 - q025) / 2], unit);
  const halfWidth = ((q975 - q025) / 2) * scale.factor;
  // As the Particle Data Group rounds: two digits of an uncertainty that begins below 355, else one.
  const place = decade(halfWidth) - (halfWidth / 10 ** decade(halfWidth) < 3.55 ? 1 : 0);
  const write = (value: number) => toPlace(value * scale.factor, place);
  return {
    value: withUnit(write(median), scale.unit),
    range: withUnit(`${write(q025)} to ${write(q975)}`, scale.unit),
  };
}

/** A change or a rate with its sign. It takes no SI prefix, so that a column keeps one unit. */
export function formatSigned(interval: Interval): { value: string; range: string } {
  const { value, range } = formatEstimate(interval, '');
  return { value: interval.median > 0 && /[1-9]/.test(value) ? `+${value}` : value, range };
}

export function excludesZero({ q025, q975 }: Interval): boolean {
  return q025 > 0 || q975 < 0;
}

/** Never claims certainty, which no finite number of draws can show. */
export function formatProbability(probability: number | null | undefined): string {
  if (probability == null || !Number.isFinite(probability)) return MISSING;
  if (probability > 0.99) return '>\u00a099\u00a0%';
  if (probability < 0.01) return '<\u00a01\u00a0%';
  return withUnit(String(Math.round(100 * probability)), '%');
}

/** "1 arc", "3 arcs". */
export function formatCount(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString('en-GB')} ${count === 1 ? noun : plural}`;
}

/** "100 mHz to 10 kHz". */
export function formatSpan(values: readonly number[], unit: string): string {
  return `${formatQuantity(Math.min(...values), unit)} to ${formatQuantity(Math.max(...values), unit)}`;
}

/** The facts that are known, on one line. */
export function joinFacts(facts: readonly unknown[], separator = ' · '): string {
  return facts.filter(Boolean).join(separator);
}

/** Keeps each number in a sentence from the server on one line with its unit. */
export function unbroken(sentence: string): string {
  return sentence.replace(/(?<=\d) (?=%|°C|[pnµmkMG]?(?:Ω|(?:Hz|[sAVHh])\b))/g, '\u00a0');
}
