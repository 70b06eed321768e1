import { QueryClient, QueryObserver } from '@tanstack/react-query';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createRefresher } from './refresher';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** A page that watches a value which the server reads at once and takes 100 ms to deliver. */
function watch() {
  const server = { value: 0, requests: 0 };
  const client = new QueryClient();
  const observer = new QueryObserver(client, {
    queryKey: ['stack', 1, 'history'],
    queryFn: () => {
      server.requests++;
      const read = server.value;
      return new Promise((resolve) => setTimeout(() => resolve(read), 100));
    },
  });
  observer.subscribe(() => {});
  return { server, shown: () => observer.getCurrentResult().data, refresh: createRefresher(client, 500) };
}

test('a change during the first request is not lost', async () => {
  const { server, shown, refresh } = watch();
  server.value = 1;
  refresh([['stack', 1]]);
  await vi.advanceTimersByTimeAsync(1000);
  expect(shown()).toBe(1);
});

test('a flood of events costs few requests and ends on the last value', async () => {
  const { server, shown, refresh } = watch();
  for (let event = 1; event <= 200; event++) {
    server.value = event;
    refresh([['stack', 1]]);
    await vi.advanceTimersByTimeAsync(10);
  }
  await vi.advanceTimersByTimeAsync(2000);
  expect(shown()).toBe(200);
  expect(server.requests).toBeLessThanOrEqual(6);
});
