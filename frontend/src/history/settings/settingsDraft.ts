import type { Schema } from '../../api/client';

type Rules = Schema<'HealthRules'>;

/** What a number field holds: text while it is empty or half typed. */
export type Typed = string | number;

interface BandDraft {
  key: number;
  name: string;
  from: Typed;
  to: Typed;
  consistentWith: string;
}

interface LimitDraft {
  key: number;
  indicator: string;
  amount: Typed;
  byPercent: boolean;
}

export interface SettingsDraft {
  threshold: Typed;
  tolerances: Record<Exclude<keyof Rules['tolerances'], 'own'>, Typed>;
  bands: BandDraft[];
  limits: LimitDraft[];
}

export function toDraft({ thresholdPercent, tolerances, bands, limits }: Rules): SettingsDraft {
  return {
    threshold: thresholdPercent,
    tolerances,
    bands: bands.map((band, key) => ({
      key,
      name: band.name,
      from: band.minFrequencyHz,
      to: band.maxFrequencyHz,
      consistentWith: band.consistentWith,
    })),
    limits: limits.map(({ indicator, percent, value }, key) => ({
      key,
      indicator,
      amount: percent ?? value ?? '',
      byPercent: value == null,
    })),
  };
}

export function toRules({ threshold, tolerances, bands, limits }: SettingsDraft): Rules {
  return {
    thresholdPercent: Number(threshold),
    tolerances: {
      currentPercent: Number(tolerances.currentPercent),
      currentA: Number(tolerances.currentA),
      temperatureC: Number(tolerances.temperatureC),
      fuelUtilisationPercent: Number(tolerances.fuelUtilisationPercent),
    },
    bands: bands.map(({ name, from, to, consistentWith }) => ({
      name: name.trim(),
      minFrequencyHz: Number(from),
      maxFrequencyHz: Number(to),
      consistentWith,
    })),
    limits: limits.map(({ indicator, amount, byPercent }) => ({
      indicator,
      [byPercent ? 'percent' : 'value']: Number(amount),
    })),
  };
}
