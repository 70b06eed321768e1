import type { Annotations } from 'plotly.js';
import type { Schema } from '../../api/client';
import { extent } from '../../charts/axes';
import { formatCount } from '../../ui/format';
import { type MarkedSpectrum, pointsWith } from './points';

type Range = [low: number, high: number];

/** The part of a spectrum that the axes are fitted to, so that a few wild or noisy points do not flatten the rest. */
export interface CloseUp {
  /** Positions in the spectrum. */
  core: number[];
  /** Without the ends of the sweep where noise swamps the signal; absent where there are none. */
  quietHz?: Range;
}

/** Noise swamps the signal where it is both this share of the spectrum's width and this many times its usual level. */
const SWAMPED = { shareOfWidth: 0.06, timesUsual: 5 };
/** Points go off the scale only where showing them would stretch an axis by more than this. */
const TOLERATED_STRETCH = 2;

function quietRange({ frequencyHz, realOhm }: Schema<'ImpedanceBands'>): Range | undefined {
  const reach = realOhm.q975.map((upper, at) => upper - (realOhm.median[at] ?? 0));
  const usual = reach.toSorted((a, b) => a - b)[Math.floor(reach.length / 2)] ?? 0;
  const [left, right] = extent(realOhm.median);
  const quiet = reach.map((own) => own <= Math.max(SWAMPED.shareOfWidth * (right - left), SWAMPED.timesUsual * usual));
  if (quiet[0] && quiet.at(-1)) return undefined;
  return [
    quiet[0] ? 0 : (frequencyHz[quiet.indexOf(true)] ?? 0),
    quiet.at(-1) ? Infinity : (frequencyHz[quiet.lastIndexOf(true)] ?? Infinity),
  ];
}

export function within(value: number | undefined, range: Range | undefined): boolean {
  return !range || (value !== undefined && value >= range[0] && value <= range[1]);
}

export function closeUpOf(spectrum: MarkedSpectrum, newMeasurement?: Schema<'ImpedanceBands'>): CloseUp {
  const quietHz = newMeasurement && quietRange(newMeasurement);
  return {
    quietHz,
    core: pointsWith(spectrum, 'fitted').filter((point) => within(spectrum.frequencyHz[point], quietHz)),
  };
}

/** The axis range that holds the core values, where all the values would need a much longer one. */
export function coreRange(core: number[], all: number[]): Range | undefined {
  const [low, high] = extent(core);
  const [allLow, allHigh] = extent(all);
  if (!(high > low) || allHigh - allLow <= TOLERATED_STRETCH * (high - low)) return undefined;
  const margin = 0.15 * (high - low);
  return [low - margin, high + margin];
}

/** Says inside a panel that points are missing from it, so that an exported figure says so too. */
export function offScaleNote(hidden: number, panelTop = 1): Partial<Annotations>[] {
  const text = `${formatCount(hidden, 'point')} off the scale`;
  return hidden > 0
    ? [
        {
          text,
          xref: 'paper',
          yref: 'paper',
          x: 0.5,
          y: panelTop,
          yanchor: 'top',
          showarrow: false,
          font: { size: 11 },
        },
      ]
    : [];
}

export function countOutside(values: number[], range: Range | undefined): number {
  return values.filter((value) => !within(value, range)).length;
}
