import { createStack, simulatedFile, upload } from './support/data';
import { expect, expectAccessible, test } from './support/test';

test('measurements are paged, sorted, searched and moved to the bin', async ({ page, request }) => {
  const stackId = await createStack(request, { name: 'Long list' });
  for (let day = 1; day <= 26; day++) {
    await upload(request, stackId, simulatedFile(`day-${day}.csv`, { seed: day }), {
      fit: false,
      operatingHours: 24 * day,
    });
  }
  await page.goto(`/stacks/${stackId}?tab=measurements`);
  const names = page.getByRole('table', { name: 'Measurements' }).getByRole('link');
  await expect(names.first()).toHaveText('day-26.csv');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Go to the next page' }).click();
  await expect(names).toHaveText(['day-1.csv']);
  await page.getByRole('button', { name: 'Hours' }).click();
  await expect(names.nth(1)).toHaveText('day-2.csv');
  await page.getByRole('searchbox').fill('day-17');
  await expect(names).toHaveText(['day-17.csv']);
  await page.getByRole('checkbox', { name: 'Select day-17.csv' }).check();
  await page.getByRole('button', { name: 'Move to the bin' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Move to the bin' }).click();
  await expect(page.getByText('Nothing matches the search')).toBeVisible();
});

test.describe('when things go wrong', () => {
  test.use({ expectedErrors: /404|409|503/ });

  test("settings do not overwrite a colleague's edit", async ({ page, request }) => {
    const id = await createStack(request, { name: 'Shared' });
    await page.goto(`/stacks/${id}`);
    await page.getByRole('button', { name: 'Settings', exact: true }).click();
    await page.getByRole('textbox', { name: 'Cells' }).fill('6');
    const stack = await (await request.get(`/api/stacks/${id}`)).json();
    await request.put(`/api/stacks/${id}`, { data: { name: 'Renamed', version: stack.version } });
    await expect(page).toHaveTitle('Renamed · Arcwise');
    await page.getByRole('button', { name: 'Save the settings' }).click();
    await expect(page.getByRole('dialog').getByRole('alert')).toBeVisible();
    expect(await (await request.get(`/api/stacks/${id}`)).json()).toMatchObject({ name: 'Renamed', cells: null });
  });

  test('an outage is announced, and the page recovers by itself', async ({ page, request }) => {
    const id = await createStack(request, { name: 'Outage' });
    await page.route(/\/(api\/stacks|q\/health)/, (route) =>
      route.fulfill({ status: 503, json: { detail: 'The database is away.' } }),
    );
    await page.goto(`/stacks/${id}`);
    await expect(page.getByText('The database is not answering')).toBeVisible();
    await page.unrouteAll();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Outage');
    await expect(page.getByText('The database is not answering')).toBeHidden();
  });

  test('a dead link says so', async ({ page }) => {
    await page.goto('/measurements/987654321');
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Measurement not found');
    await page.goto('/no/such/page');
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Page not found');
  });
});
