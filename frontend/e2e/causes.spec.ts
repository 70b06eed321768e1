import { createStack, simulatedFile, upload } from './support/data';
import { chart, expect, expectAccessible, test } from './support/test';

test('a labelled finding names the same change in another stack of its kind', async ({ page, request }) => {
  async function stackWithStep(name: string, rsOhm: number) {
    const stack = await createStack(request, { name, kind: 'solid-oxide-electrolyser' });
    await upload(request, stack, simulatedFile('before.csv'), { operatingHours: 0, fit: false });
    await upload(request, stack, simulatedFile(`${name}.csv`, { rsOhm, seed: 2 }), { operatingHours: 100, fit: false });
    return stack;
  }
  const known = await stackWithStep('earlier', 2.4e-3);
  const asked = await stackWithStep('later', 2.7e-3);

  await page.goto(`/stacks/${known}?tab=history`);
  await page.getByRole('button', { name: 'Label its cause' }).first().click();
  await page.getByRole('dialog').getByLabel('Cause').fill('<b>loose</b> bolt');
  await page.getByRole('button', { name: 'Save the label' }).click();
  await expect(page.getByRole('article').first()).toContainText('Labelled “<b>loose</b> bolt”');

  await page.goto(`/stacks/${asked}?tab=history`);
  await expect(page.getByRole('article').first()).toContainText(/resembles.*bolt” \([78]\d\s%\)/);
  await page.getByRole('link', { name: 'Compare them' }).first().click();
  await expect(chart(page, 'Signature of the change').locator('.legend')).toContainText('<b>loose</b> bolt');
  await expect(page.getByText('None of the labelled causes')).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('link', { name: 'earlier.csv' }).click();
  await page.getByRole('button', { name: 'Change the label' }).click();
  await page.getByRole('dialog').getByLabel('Cause').clear();
  await page.getByRole('button', { name: 'Remove the label' }).click();
  await expect(page.getByRole('heading', { name: 'Cause', exact: true })).toBeHidden();
});
