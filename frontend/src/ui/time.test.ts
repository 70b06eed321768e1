import { expect, test } from 'vitest';
import { formatDateTime, fromLabClock, labTimeZone, setLabTimeZone, toLabClock } from './time';

test.each([
  ['Europe/Ljubljana', '2024-09-01T06:36:18.000Z', '2024-09-01T08:36:18'],
  ['Europe/Ljubljana', '2024-03-31T00:30:00.000Z', '2024-03-31T01:30:00'],
  ['Europe/Ljubljana', '2024-03-31T01:30:00.000Z', '2024-03-31T03:30:00'],
  ['America/New_York', '2024-11-03T08:00:00.000Z', '2024-11-03T03:00:00'],
  ['Asia/Kolkata', '2023-12-31T18:30:00.000Z', '2024-01-01T00:00:00'],
  ['Z', '2024-01-01T00:00:00.000Z', '2024-01-01T00:00:00'],
])('in %s, %s is typed as %s', (zone, instant, typed) => {
  setLabTimeZone(zone);
  expect([toLabClock(instant), fromLabClock(typed)]).toEqual([typed, instant]);
});

test('a time is shown as it was typed', () => {
  setLabTimeZone('Asia/Tokyo');
  expect(formatDateTime(fromLabClock('2024-03-01T08:36'))).toBe('1 Mar 2024, 08:36');
  expect(fromLabClock('')).toBeNull();
});

test('an unknown zone gives way to UTC', () => {
  setLabTimeZone('Mars/Olympus');
  expect(labTimeZone()).toBe('UTC');
});
