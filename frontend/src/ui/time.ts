import { MISSING } from './format';

/** Every time is shown and typed as the lab's clock has it, wherever the browser is. */
let clock = clockIn('UTC');

function clockIn(timeZone: string) {
  return {
    timeZone,
    dateTime: new Intl.DateTimeFormat('en-GB', { timeZone, dateStyle: 'medium', timeStyle: 'short' }),
    date: new Intl.DateTimeFormat('en-GB', { timeZone, dateStyle: 'medium' }),
    // Swedish dates are written as ISO 8601 writes them.
    iso: new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'medium' }),
  };
}

/** Takes the server's name of the zone, such as Europe/Ljubljana, Z or GMT+01:00. */
export function setLabTimeZone(name: string): void {
  try {
    clock = clockIn(name.replace(/^(GMT|UTC?)(?=[+-])/, '').replace(/^(Z|Etc\/UTC)$/, 'UTC'));
  } catch {
    // A zone that this browser does not know. The page says which zone it shows instead.
    clock = clockIn('UTC');
  }
}

export function labTimeZone(): string {
  return clock.timeZone;
}

/** With the month in letters, so that day and month cannot be confused. */
export function formatDateTime(instant: string | null | undefined): string {
  return instant ? clock.dateTime.format(new Date(instant)) : MISSING;
}

export function formatDate(instant: string): string {
  return clock.date.format(new Date(instant));
}

/** An instant as a datetime-local input holds it. */
export function toLabClock(instant: string | number): string {
  return clock.iso.format(new Date(instant)).replace(' ', 'T');
}

/** The instant that a datetime-local input means; null while it is incomplete. */
export function fromLabClock(text: string): string | null {
  const asUtc = Date.parse(`${text}Z`);
  if (Number.isNaN(asUtc)) return null;
  // A year that is still being typed, such as 0020, has no offset.
  const offsetAt = (time: number) => (time < 0 ? 0 : Date.parse(`${toLabClock(time)}Z`) - time || 0);
  // The second look settles times near a change to or from summer time.
  return new Date(asUtc - offsetAt(asUtc - offsetAt(asUtc))).toISOString();
}
