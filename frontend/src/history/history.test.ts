import { expect, test } from 'vitest';
import { awaySince, type Indicator, scaleOf } from './indicators';
import type { History, Point, Series } from './queries';
import { toDraft, toRules } from './settings/settingsDraft';
import { timeAxis } from './timeAxis';

function point(median: number, hours: number | null, determined = true): Point {
  const indicators = { Rs: { median, q025: median, q975: median, determined } };
  return { measurementId: 1, status: 'normal', assessment: 'normal', name: 'a', hours, indicators };
}

const RS: Indicator = { name: 'Rs', role: 'circuit-sum', unit: 'Ω', label: 'Rs', inWords: 'Rs' };

const series: Series = {
  id: 1,
  channel: 'stack',
  operatingPoint: {},
  areaPerCellCm2: 50,
  verdict: { status: 'normal', headline: '', explanation: '', moves: [] },
  units: { Rs: 'Ω' },
  points: [point(0.002, 0), point(0.003, 1), point(9, 2, false), point(0.003, null)],
  baselines: [],
  circuitIsSet: false,
  indicators: { Rs: RS },
  levels: {},
  findings: [],
  trends: {},
  compensated: [],
};

const history: History = {
  series: [],
  findings: [],
  cells: [],
  events: [],
  settingsVersion: 0,
  operatingTime: true,
  rules: {
    thresholdPercent: 5,
    tolerances: { currentPercent: 5, currentA: 0.01, temperatureC: 5, fuelUtilisationPercent: 2 },
    bands: [{ name: 'low', minFrequencyHz: 0.1, maxFrequencyHz: 5, consistentWith: '' }],
    limits: [
      { indicator: 'Rs', percent: 20 },
      { indicator: 'Rp', value: 0.01 },
    ],
  },
};

test('a time between points has its place on every axis', () => {
  const points = [0, 10, 100].map((hours) => ({ hours, date: new Date(hours * 3.6e6).toISOString() }));
  expect(timeAxis(history, points, false).atHours(55)).toBe(55);
  expect(timeAxis(history, points, false, true).atHours(55)).toBe(2.5);
  expect(timeAxis(history, points, false, true).at({ hours: 200 })).toBeNull();
});

test('one wild value does not choose the unit', () => {
  expect(scaleOf(series, RS, false)).toEqual({ factor: 1000, unit: 'mΩ' });
  expect(scaleOf(series, RS, true)).toEqual({ factor: 50_000, unit: 'mΩ·cm²' });
});

test('the axis counts the points when one of them has no time', () => {
  expect(timeAxis(history, series.points, true).kind).toBe('order');
  expect(timeAxis(history, series.points.slice(0, 3), true).kind).toBe('hours');
});

test('settings pass through their form unchanged', () => {
  expect(toRules(toDraft(history.rules))).toEqual(history.rules);
});

test('a change dates from when it left the present baseline on its present side', () => {
  const since = (firstPoint: number, ...medians: number[]) => {
    const points = medians.map((median, hours) => {
      const changeProbability = median === 1 ? 0 : 0.9;
      const indicators = { Rs: { median, q025: median, q975: median, determined: true, changeProbability } };
      return { ...point(median, hours), indicators };
    });
    const levels = { Rs: { median: 1, q025: 1, q975: 1 } };
    const period = { firstPoint, lastPoint: 4, measurementIds: [], picked: false, levels, suggestedIds: [] };
    return awaySince({ ...series, points, baselines: [period] }, 'Rs')?.hours;
  };
  expect(since(0, 1, 1.2, 1, 1.2, 1.3)).toBe(3);
  expect(since(0, 1, 1.2, 0.8, 0.8, 0.7)).toBe(2);
  expect(since(3, 1, 1.2, 1.2, 1.2, 1.3)).toBe(3);
  expect(since(0, 1, 1.2, 1.2, 1.2, 1)).toBeUndefined();
});
