import { createStack, simulatedFile, upload } from './support/data';
import { expect, expectAccessible, test } from './support/test';

test('circuits are compared on a spectrum, and one click makes one the stack’s', async ({ page, request }) => {
  const stack = await createStack(request, { name: 'Which circuit' });
  const id = await upload(request, stack, simulatedFile('one-arc.csv', { arcs: [[3e-3, 0.01, 0.9]] }));
  await page.goto(`/measurements/${id}`);
  await page.getByRole('link', { name: 'Compare circuits' }).click();

  const rows = page.getByRole('table', { name: 'Circuits' }).getByRole('row');
  await expect(rows.filter({ hasText: 'own choice' })).toContainText(/^1 arc.*follows the curve/);
  await expect(rows.filter({ hasText: 'Randles' })).toContainText('misses the curve');

  await page.getByLabel('Notation').fill('L0-R0-TLM1');
  await page.getByRole('button', { name: 'Add to the comparison' }).click();
  const typed = rows.filter({ hasText: 'Typed circuit' });
  await typed.getByRole('button', { name: /^Use/ }).click();
  await expect(typed).toContainText('In use');
  await expectAccessible(page);

  await page.getByRole('link', { name: 'one-arc' }).click();
  await expect(page.getByRole('row', { name: /Ionic resistance of TLM1/ })).toBeVisible();
});
