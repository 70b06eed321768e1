import { createStack, simulatedFile, upload } from './support/data';
import { chart, expect, expectAccessible, test } from './support/test';
import { downloaded, signInAs } from './support/user';

test('two measurements are compared, averaged and exported', async ({ page, request }) => {
  const stackId = await createStack(request, { name: 'Compared stack', arcs: 3, cells: 1, activeAreaCm2: 100 });
  const fresh = await upload(request, stackId, simulatedFile('fresh.csv'), { operatingHours: 10 });
  await upload(request, stackId, simulatedFile('aged.csv', { rsOhm: 2.2e-3, seed: 2 }), { operatingHours: 900 });

  await createStack(request, { name: 'A stack that is listed first' });

  await page.goto(`/compare?measurements=${fresh}`);
  await page.getByRole('combobox', { name: 'Add a measurement' }).fill('aged');
  await page.getByRole('option', { name: /aged/ }).click();

  const ohmic = page.getByRole('table', { name: 'Differences from A' }).getByRole('row', { name: /Ohmic/ });
  await expect(ohmic).toContainText(/\(\+(19|20)\d.*µΩ\).*>\s99\s% sure it is higher/);
  await expect(chart(page, 'Difference against frequency').locator('.legend')).toContainText('B − A');
  const rs = page.getByRole('table', { name: 'Differences of the circuits' }).getByRole('row').nth(1);
  await expect(rs).toContainText(/\+(9|10)\.\d+\s%.*>\s99\s% sure it is higher/);
  await expect(chart(page, 'Nyquist plot')).toBeVisible();
  await expect(chart(page, 'Posterior densities')).toBeVisible();
  await page.getByRole('switch', { name: 'Area-specific' }).click();
  await expect(rs).toContainText('mΩ·cm²');
  await expect(ohmic).toContainText('mΩ·cm²');
  await expectAccessible(page);

  await page.getByRole('tab', { name: 'Average against one fit' }).click();
  await expect(chart(page, 'The average against one fit')).toContainText('Average of 2');

  await signInAs(page, 'viewer');

  await page.goto(`/stacks/${stackId}`);
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  const table = await downloaded(page, () => page.getByRole('menuitem', { name: 'History (.csv)' }).click());
  expect(table.toString()).toMatch(/aged[^\n]*,900\.0,[^\n]*,Rs,Ω,0\.002/);
});
