import { escapeLabel, parameterLabel } from '../charts/labels';
import { type Scale, siScale } from '../ui/format';
import { parameterText, SUMS } from '../ui/parameters';
import type { Point, Series } from './queries';

const BAND_PREFIX = 'band:';

export function bandName(indicator: string): string | undefined {
  return indicator.startsWith(BAND_PREFIX) ? indicator.slice(BAND_PREFIX.length) : undefined;
}

export function indicatorText(indicator: string): string {
  const band = bandName(indicator);
  return band === undefined ? parameterText(indicator) : `${band.charAt(0).toUpperCase()}${band.slice(1)} band`;
}

/** For Plotly. */
export function indicatorLabel(indicator: string): string {
  return bandName(indicator) === undefined ? parameterLabel(indicator) : escapeLabel(indicatorText(indicator));
}

interface IndicatorGroup {
  label: string;
  means: string;
  names: string[];
}

/** The sums, then whichever of the other groups the series has. */
export function indicatorGroups(series: Series): { sums: string[]; parts: IndicatorGroup[] } {
  const names = Object.keys(series.units);
  const bands = names.filter((name) => bandName(name) !== undefined);
  const own = names.filter((name) => !SUMS.includes(name) && !bands.includes(name));
  const matching = (pattern: RegExp) => own.filter((name) => pattern.test(name));
  const ofBands = {
    label: 'Bands',
    means: 'The resistance within each range of frequency, read from the fitted curve.',
    names: bands,
  };
  const parts =
    series.arcs == null
      ? [{ label: 'Elements', means: 'The parameters of the circuit’s elements.', names: own }, ofBands]
      : [
          { label: 'Arcs', means: 'The resistance of each arc. Arc 1 is the fastest.', names: matching(/^R\d$/) },
          ofBands,
          {
            label: 'τ',
            means: 'The time constant of each arc: it grows as the process slows.',
            names: matching(/^tau\d$/),
          },
          {
            label: 'α',
            means: 'The exponent of each arc: 1 is a semicircle, and less is flatter.',
            names: matching(/^alpha\d$/),
          },
        ];
  return { sums: SUMS.filter((name) => names.includes(name)), parts: parts.filter((part) => part.names.length > 0) };
}

/** Turns an indicator's SI values into those shown: prefixed, and area-specific where that was asked for and is known. */
export function scaleOf(series: Series, indicator: string, perArea: boolean): Scale {
  const unit = series.units[indicator] ?? '';
  const area = perArea && unit === 'Ω' ? series.areaPerCellCm2 : null;
  const medians = series.points.flatMap((point) => point.indicators[indicator]?.median ?? []).sort((a, b) => a - b);
  const typical = medians[Math.floor(medians.length / 2)] ?? 0;
  const scale = siScale(typical * (area ?? 1), area ? 'Ω·cm²' : unit);
  return { factor: scale.factor * (area ?? 1), unit: scale.unit };
}

/** The indicator's change from the baseline that applies to each point, or null where it cannot be compared. */
export function percentFromBaseline(series: Series, indicator: string): (number | null)[] {
  return series.baselines.flatMap(({ firstPoint, lastPoint, levels }) =>
    series.points.slice(firstPoint, lastPoint + 1).map((point) => {
      const [value, level] = [point.indicators[indicator], levels[indicator]];
      return value?.determined && level ? 100 * (value.median / level.median - 1) : null;
    }),
  );
}

export function highestProbability(point: Point): number | undefined {
  const probabilities = Object.values(point.indicators).flatMap((value) => value.changeProbability ?? []);
  return point.status === 'baseline' || probabilities.length === 0 ? undefined : Math.max(...probabilities);
}
