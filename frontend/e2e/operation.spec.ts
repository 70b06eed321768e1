import type { Request } from '@playwright/test';
import { createStack } from './support/data';
import { expect, test } from './support/test';

test('eight windows share one event stream, and another takes it over', async ({ context, request }) => {
  const id = await createStack(request, { name: 'On every screen' });
  const streams = new Set<Request>();
  context.on('request', (sent) => sent.url().endsWith('/api/events') && streams.add(sent));
  const windows = [];
  for (let count = 0; count < 8; count++) {
    const window = await context.newPage();
    await window.goto('/bin');
    await expect(window.getByRole('heading', { level: 1 })).toHaveText('Bin');
    windows.push(window);
  }

  for (const holder of new Set([...streams].map((stream) => stream.frame().page()))) {
    if (holder !== windows.at(-1)) await holder.close();
  }
  await request.delete(`/api/stacks/${id}`);

  const open = windows.filter((window) => !window.isClosed());
  expect(open.length).toBeGreaterThan(1);
  for (const window of open) await expect(window.getByText('On every screen')).toBeVisible();
});
