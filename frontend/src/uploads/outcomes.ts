import type { Schema } from '../api/client';
import type { DroppedFile } from './dropped';
import type { Fields } from './send';

/** One request: a file, or time records to be joined, with what accompanies them. */
interface Job {
  files: DroppedFile[];
  companions: DroppedFile[];
  fields: Fields;
}

export type Status =
  'held' | 'waiting' | 'sending' | 'stored' | 'duplicate' | 'used' | 'skipped' | 'rejected' | 'failed';

/** A line in the list of files. Each file in a zip gets its own. */
export interface Outcome {
  path: string;
  status: Status;
  job: Job;
  fraction?: number;
  message?: string;
  /** Whether a refused file has a table whose columns could be chosen. */
  mappable?: boolean;
  measurements?: Schema<'StoredMeasurement'>[];
  recordId?: number | null;
  /** What the upload says of the file itself, beside the warnings of its measurements. */
  warnings?: string[];
}

export function isPending({ status }: Outcome): boolean {
  return status === 'waiting' || status === 'sending';
}

export function isProblem({ status }: Outcome): boolean {
  return status === 'rejected' || status === 'failed';
}

/** Those of a measurement that was here already were shown when it came. */
export function warningsOf({ status, warnings = [], measurements = [] }: Outcome): string[] {
  const own = status === 'stored' ? measurements.flatMap((measurement) => measurement.warnings) : [];
  return [...new Set([...warnings, ...own])];
}

/** The warnings that more than so many files have, each with its number of files. */
export function commonWarnings(outcomes: Outcome[], moreThan: number): Map<string, number> {
  const counts = new Map<string, number>();
  for (const warning of outcomes.flatMap(warningsOf)) counts.set(warning, (counts.get(warning) ?? 0) + 1);
  return new Map([...counts].filter(([, files]) => files > moreThan));
}

export function outcomesOf(job: Job, result: Schema<'UploadResult'>): Outcome[] {
  const byId = new Map(result.measurements.toReversed().map((measurement) => [measurement.id, measurement]));
  const jobFor = (path: string): Job =>
    [...job.files, ...job.companions].some((file) => file.path === path)
      ? job
      : { ...job, fields: { ...job.fields, member: path } };
  const accepted = result.accepted.map(({ file, measurementIds, recordId, note, warnings }): Outcome => {
    const measurements = note ? [] : measurementIds.flatMap((id) => byId.get(id) ?? []);
    const known = measurements.length > 0 && measurements.every(({ duplicate }) => duplicate);
    const status = note ? 'used' : known ? 'duplicate' : 'stored';
    return { path: file, status, job: jobFor(file), message: note ?? undefined, measurements, recordId, warnings };
  });
  const rejected = result.rejected.map(
    ({ file, reason, kind, mappable }): Outcome => ({
      path: file,
      status: kind === 'documentation' ? 'skipped' : 'rejected',
      job: jobFor(file),
      message: reason,
      mappable,
    }),
  );
  return [...accepted, ...rejected];
}
