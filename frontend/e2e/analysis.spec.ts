import { createStack, simulatedFile, upload } from './support/data';
import { chart, expect, expectAccessible, test } from './support/test';

test('a measurement shows its validity, and its DRT under the fitted circuit', async ({ page, request }) => {
  const stack = await createStack(request, { name: 'Analysed', arcs: 3 });
  const id = await upload(request, stack, simulatedFile('steady.csv'));
  await page.goto(`/measurements/${id}`);

  await page.getByRole('link', { name: 'Kramers-Kronig: valid' }).click();
  await expect(page.getByRole('tabpanel').getByText('No sign of drift')).toBeVisible();
  await expect(chart(page, 'Kramers-Kronig residuals')).toBeVisible();

  await page.getByRole('tab', { name: 'DRT' }).click();
  await expect(chart(page, 'Distribution of relaxation times')).toContainText('Fitted circuit');
  const peaks = page.getByRole('table', { name: 'Peaks' });
  await expect(peaks.getByRole('rowheader')).toHaveText(['P1', 'P2', 'P3']);
  await expect(peaks.getByRole('row', { name: /P3/ })).toContainText(/(3\.9|4\.0)\d*\smΩ/);
  await expectAccessible(page);
});

test('a circuit is drawn as it is typed, and then fitted', async ({ page, request }) => {
  const stack = await createStack(request, { name: 'Typed circuit' });
  const id = await upload(request, stack, simulatedFile('one-arc.csv', { arcs: [[3e-3, 0.01, 0.9]] }), { fit: false });
  await page.goto(`/measurements/${id}`);
  await page.getByRole('button', { name: 'New fit' }).click();
  const form = page.getByRole('dialog');
  await form.getByLabel('Circuit', { exact: true }).selectOption('circuit');

  await form.getByRole('button', { name: 'Presets' }).click();
  await page.getByRole('menuitem', { name: /Randles/ }).click();
  await expect(form.getByRole('img', { name: 'Diagram of R0-p(R1-W1,C1)' })).toBeVisible();

  await form.getByLabel('Notation').fill('L0-R0-p(R1,Q1)');
  await expect(form.getByText('Character 12: There is no element Q. Write CPE.')).toBeVisible();
  await expect(form.locator('mark')).toHaveText('Q');
  await expectAccessible(page);

  await form.getByLabel('Notation').fill('L0-R0-p(R1,CPE1)');
  await expect(form.getByRole('img', { name: 'Diagram of L0-R0-p(R1,CPE1)' })).toBeVisible();
  await form.getByLabel('Notation').press('Enter');
  await expect(page.getByRole('row', { name: /CPE1_1/ })).toContainText(/0\.(89|90)/);
  await expect(chart(page, /Nyquist/)).toBeVisible();
});
