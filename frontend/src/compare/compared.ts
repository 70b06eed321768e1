import type { Dash } from 'plotly.js';
import type { Schema } from '../api/client';
import type { Palette } from '../charts/palette';
import { dashOf } from '../charts/palette';
import { isDone, type PlottedFit } from '../fits/shown';

/** A compared measurement with the letter, colour and dash that it has all over the page. */
export type Compared = Schema<'ComparedMeasurement'> & {
  letter: string;
  shortName: string;
  label: string;
  colour: (palette: Palette) => string;
  dash: Dash;
};

const LONGEST_LABEL = 32;

/** Instrument file names differ at their ends. */
function shortened(name: string): string {
  return name.length > LONGEST_LABEL ? `…${name.slice(1 - LONGEST_LABEL)}` : name;
}

export function labelled(measurements: Schema<'ComparedMeasurement'>[]): Compared[] {
  return measurements.map((entry, index) => {
    const letter = String.fromCharCode('A'.charCodeAt(0) + index);
    const shortName = shortened(entry.measurement.name);
    return {
      ...entry,
      letter,
      shortName,
      label: `${letter}: ${shortName}`,
      colour: (palette) => palette.series(index),
      dash: dashOf(index),
    };
  });
}

export function resistanceUnit(compared: Compared[]): string {
  return compared[0]?.areaPerCellCm2 == null ? 'Ω' : 'Ω·cm²';
}

/** The densities of the named parameters, with resistances made area-specific where the page compares them so. */
export function comparableDensities(entry: Compared, densities: Schema<'ParameterDensity'>[], names: string[]) {
  if (!entry.fit || !isDone(entry.fit)) return [];
  const { parameters, method } = entry.fit;
  const factorOf = (name: string) => (parameters[name]?.unit === 'Ω' ? (entry.areaPerCellCm2 ?? 1) : 1);
  const withUnits = Object.entries(parameters).map(([name, summary]) => {
    const factor = factorOf(name);
    const unit = summary.unit === 'Ω' ? resistanceUnit([entry]) : summary.unit;
    return [name, { ...summary, unit, q025: summary.q025 * factor, q975: summary.q975 * factor }] as const;
  });
  const fit: PlottedFit = {
    label: entry.label,
    colour: entry.colour,
    dash: entry.dash,
    method,
    parameters: Object.fromEntries(withUnits),
  };
  const own = densities
    .filter(({ name }) => names.includes(name))
    .map(({ name, posterior }) => ({
      name,
      posterior: {
        value: posterior.value.map((value) => value * factorOf(name)),
        density: posterior.density.map((height) => height / factorOf(name)),
      },
    }));
  return [{ fit, densities: own }];
}
