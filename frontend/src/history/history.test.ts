import { expect, test } from 'vitest';
import { percentFromBaseline, scaleOf } from './indicators';
import type { History, Point, Series } from './queries';
import { toDraft, toRules } from './settingsDraft';
import { timeAxis } from './timeAxis';

function point(median: number, hours: number | null, determined = true): Point {
  const indicators = { Rs: { median, q025: median, q975: median, determined } };
  return { measurementId: 1, status: 'normal', name: 'a', hours, indicators };
}

function period(firstPoint: number, lastPoint: number, median: number): Series['baselines'][number] {
  return { firstPoint, lastPoint, measurementIds: [], picked: false, levels: { Rs: { median, q025: 0, q975: 0 } } };
}

const series: Series = {
  id: 1,
  channel: 'stack',
  operatingPoint: {},
  areaPerCellCm2: 50,
  verdict: { status: 'normal', headline: '', explanation: '', moves: [] },
  units: { Rs: 'Ω' },
  points: [point(0.002, 0), point(0.003, 1), point(9, 2, false), point(0.003, null)],
  baselines: [period(0, 2, 0.002), period(3, 3, 0.004)],
  findings: [],
  trends: {},
};

const history: History = {
  series: [series],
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

test('each point is set against the baseline of its own period', () => {
  expect(percentFromBaseline(series, 'Rs')).toEqual([0, 50, null, -25]);
});

test('one wild value does not choose the unit', () => {
  expect(scaleOf(series, 'Rs', false)).toEqual({ factor: 1000, unit: 'mΩ' });
  expect(scaleOf(series, 'Rs', true)).toEqual({ factor: 50_000, unit: 'mΩ·cm²' });
});

test('the axis counts the points when one of them has no time', () => {
  expect(timeAxis(history, series.points, true).kind).toBe('order');
  expect(timeAxis(history, series.points.slice(0, 3), true).kind).toBe('hours');
});

test('settings pass through their form unchanged', () => {
  expect(toRules(toDraft(history.rules))).toEqual(history.rules);
});
