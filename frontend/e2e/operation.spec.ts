import { mkdir, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Request } from '@playwright/test';
import { createStack, simulatedFile } from './support/data';
import { expect, expectAccessible, test } from './support/test';
import { downloaded, newStack, signInAs } from './support/user';

test.describe('an administrator', () => {
  test.use({ signedIn: false });

  test('watches a folder, hears of its silence, moves the stack and looks after the portal', async ({
    page,
    portal,
  }) => {
    const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });
    const bench = join(portal.share, 'bench');
    await mkdir(bench, { recursive: true });
    await writeFile(join(bench, '24h.csv'), simulatedFile('24h.csv', { seed: 41 }).buffer);
    await writeFile(join(bench, 'notes.txt'), 'Started on Monday.\n');
    await signInAs(page, 'administrator');
    await newStack(page, 'Unattended');
    await expect(button('Unfollow')).toBeVisible();
    await button('Settings').click();
    await page.getByLabel('Watched folder').fill(bench);
    await page.getByLabel('Longest silence').fill('0.0001');
    await button('Save the settings').click();
    await expect(page.getByText('last file 24h.csv')).toBeVisible();
    await button('1 file refused').click();
    await expect(page.getByRole('table', { name: 'Refused files' })).toContainText('notes.txt');
    await page.keyboard.press('Escape');
    await rename(bench, `${bench} away`);
    await expect(page.getByText('The folder is not there')).toBeVisible();

    await button('More actions').click();
    const archive = await downloaded(page, () => page.getByRole('menuitem', { name: /whole stack/ }).click());
    await page.getByRole('link', { name: /^Alerts: \d new/ }).click();
    await expect(page.getByRole('article').first()).toContainText('Unattended: the bench is silent');
    await expectAccessible(page);
    await button('Mark all as read').click();
    await expect(button('Mark all as read')).toBeHidden();

    await page.goto('/');
    await button('Import a stack').click();
    await page
      .locator('input[type=file]')
      .setInputFiles({ name: 'a.zip', mimeType: 'application/zip', buffer: archive });
    await page.getByRole('textbox', { name: 'Name' }).fill('Moved');
    await button('Import').click();
    await expect(page.getByRole('tab', { name: 'Measurements (1)' })).toBeVisible();
    const imported = new URL(page.url()).pathname;
    await page.goto('/bin');
    await page.request.delete(`/api${imported}`);
    await button('Empty the bin').click();
    await button('Delete for good').click();
    await expect(page.getByText('The bin is empty')).toBeVisible();

    await page.goto('/admin');
    await expect(page.getByText('Last backup:')).toBeVisible();
    await expect(page.getByText('on the same disk as the database')).toBeVisible();
    await expectAccessible(page);
    await page.getByRole('tab', { name: 'Webhooks and e-mail' }).click();
    // The portal's own address refuses strangers, which makes a delivery that fails.
    await page.getByLabel('Address of a new webhook').fill(`${portal.url}/api/hook`);
    await button('Add').click();
    await button('Done').click();
    await button(/^Send a test:/).click();
    await expect(page.getByRole('table', { name: 'Deliveries' })).toContainText('The receiver answered 401');
    await button(/^Remove:/).click();
    await button('Remove').click();
    await expect(page.getByText('Nothing has been sent yet')).toBeVisible();
  });
});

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
