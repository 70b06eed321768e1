import { useSyncExternalStore } from 'react';
import { messageOf } from '../ui/notify';
import { companionsOf, type DroppedFile } from './dropped';
import { isPending, isProblem, type Outcome, outcomesOf } from './outcomes';
import { type Fields, sendUpload } from './send';

/**
 * The uploads of one stack. It lives outside React, so that they go on while the user looks at other pages. Files are
 * sent one at a time, because undated measurements keep the order in which they arrive.
 */
class UploadQueue {
  private outcomes: readonly Outcome[] = [];
  private readonly listeners = new Set<() => void>();
  private current: AbortController | null = null;

  constructor(private readonly stackId: number) {}

  readonly subscribe = (listener: () => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  readonly snapshot = () => this.outcomes;

  /** A file that is already listed is replaced, and what earlier drops settled makes room. */
  add(added: readonly Outcome[]): void {
    const paths = new Set(added.map(({ path }) => path));
    const stays = (outcome: Outcome) => this.current !== null || outcome.status === 'held' || isProblem(outcome);
    this.set([...this.outcomes.filter((outcome) => stays(outcome) && !paths.has(outcome.path)), ...added]);
    void this.run();
  }

  send(chosen: readonly Outcome[], fields: Fields): void {
    this.set(
      this.outcomes.map((outcome) =>
        chosen.some(({ path }) => path === outcome.path)
          ? {
              path: outcome.path,
              status: 'waiting',
              job: { ...outcome.job, fields: { ...outcome.job.fields, ...fields } },
            }
          : outcome,
      ),
    );
    void this.run();
  }

  stop(): void {
    this.set(this.outcomes.map((outcome) => (outcome.status === 'waiting' ? { ...outcome, status: 'held' } : outcome)));
    this.current?.abort();
  }

  clear(): void {
    this.set(this.outcomes.filter(isPending));
  }

  private async run(): Promise<void> {
    const next = this.outcomes.find(({ status }) => status === 'waiting');
    if (this.current || !next) return;
    this.current = new AbortController();
    const { job } = next;
    const onProgress = (fraction: number) => this.replace(next, [{ ...next, status: 'sending', fraction }]);
    onProgress(0);
    try {
      const parcel = { files: [...job.files, ...job.companions], fields: job.fields };
      const results = outcomesOf(
        job,
        await sendUpload(this.stackId, parcel, { onProgress, signal: this.current.signal }),
      );
      this.replace(next, results);
      this.accompany(
        job.files.filter(({ path }) => results.some((result) => result.path === path && result.status === 'used')),
      );
    } catch (error) {
      this.replace(next, [{ ...next, status: 'failed', message: messageOf(error) }]);
    }
    this.current = null;
    void this.run();
  }

  /** A file that turned out to be a table of conditions goes along with those that are still waiting. */
  private accompany(tables: readonly DroppedFile[]): void {
    if (tables.length === 0) return;
    this.set(
      this.outcomes.map((outcome) => {
        const { job, status } = outcome;
        const more = job.files.flatMap((file) => companionsOf(file, tables));
        return status === 'waiting'
          ? { ...outcome, job: { ...job, companions: [...new Set([...job.companions, ...more])] } }
          : outcome;
      }),
    );
  }

  private replace({ job }: Outcome, results: readonly Outcome[]): void {
    const paths = new Set(results.map(({ path }) => path));
    const isReplaced = (outcome: Outcome) => outcome.job === job && isPending(outcome);
    this.set(
      this.outcomes.flatMap((outcome) =>
        isReplaced(outcome) ? results : paths.has(outcome.path) && !isPending(outcome) ? [] : outcome,
      ),
    );
  }

  private set(outcomes: readonly Outcome[]): void {
    this.outcomes = outcomes;
    for (const listener of this.listeners) listener();
  }
}

const queues = new Map<number, UploadQueue>();

window.addEventListener('beforeunload', (event) => {
  if ([...queues.values()].some((queue) => queue.snapshot().some(isPending))) event.preventDefault();
});

export function useUploadQueue(stackId: number) {
  const queue = queues.get(stackId) ?? new UploadQueue(stackId);
  queues.set(stackId, queue);
  return { queue, outcomes: useSyncExternalStore(queue.subscribe, queue.snapshot) };
}
