import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { simulatedFile } from '../support/data';
import { chart, expect, expectGoodOnAPhone, test } from '../support/test';
import { newStack, signInAs } from '../support/user';

test.use({ signedIn: false });

test('a watched folder raises an alert, whose link leads to the cause', async ({ page, portal }) => {
  const bench = join(portal.share, 'night');
  await mkdir(bench, { recursive: true });
  const sweep = (hours: number, rsOhm: number) =>
    writeFile(
      join(bench, `${hours}h.csv`),
      simulatedFile('', { rsOhm, arcs: [[4e-3, 0.05, 0.9]], seed: hours }).buffer,
    );
  // A fault that came and went, and that the bench's table explains.
  await writeFile(
    join(bench, 'index.csv'),
    'file,hours,cause\n0h.csv,0,\n24h.csv,24,\n48h.csv,48,loose bolt\n72h.csv,72,\n96h.csv,96,\n200h.csv,200,\n',
  );
  for (const hours of [0, 24, 48, 72, 96]) await sweep(hours, hours === 48 ? 2.5e-3 : 2e-3);

  await signInAs(page, 'member');
  await newStack(page, 'Night shift', 'Battery');
  await page.getByRole('button', { name: 'Settings', exact: true }).click();
  await page.getByLabel('Watched folder').fill(bench);
  await page.getByRole('button', { name: 'Save the settings' }).click();
  await expect(page.getByRole('tab', { name: 'Measurements (5)' })).toBeVisible();
  await page.goto('/alerts');
  await page.getByRole('button', { name: 'Mark all as read' }).click();
  await expect(page.getByRole('button', { name: 'Mark all as read' })).toBeHidden();
  await page.goto('/');

  await sweep(200, 2.8e-3);
  await page.getByRole('link', { name: 'Alerts: 1 new' }).click();
  const alert = page.getByRole('article').first();
  await expect(alert).toContainText(/Night shift.*ohmic resistance rose by (39|40|41)\s%.*200\sh.*loose bolt/);
  await expectGoodOnAPhone(page, 'alert');

  await alert.getByRole('link').click();
  await expect(page.getByRole('region', { name: 'Verdict' })).toContainText('has changed');
  await expect(page.getByRole('article').first()).toContainText(/resembles.*“loose bolt”/);
  await page.getByRole('link', { name: 'Compare them' }).first().click();
  await expect(chart(page, 'Signature of the change').locator('.legend')).toContainText('loose bolt');
  await expectGoodOnAPhone(page, 'cause');
});
