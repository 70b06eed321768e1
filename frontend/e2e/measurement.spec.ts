import { createStack, simulatedFile, upload } from './support/data';
import { chart, expect, expectAccessible, test } from './support/test';
import { downloaded, signInAs } from './support/user';

test('a spectrum with no fit shows its resistances on its page, in the list and in its export', async ({
  page,
  request,
}) => {
  const stackId = await createStack(request, { name: 'No circuit', cells: 1, activeAreaCm2: 100 });
  await upload(request, stackId, simulatedFile('higher.csv', { rsOhm: 3e-3, seed: 2 }), { fit: false });
  await upload(request, stackId, simulatedFile('lower.csv'), { fit: false });

  await signInAs(page, 'viewer');
  await page.goto(`/stacks/${stackId}?tab=measurements`);
  const list = page.getByRole('table', { name: 'Measurements' });
  await list.getByRole('button', { name: /Total/ }).click();
  await expect(list.getByRole('link')).toHaveText(['lower.csv', 'higher.csv']);
  // The simulated stack has 8 mΩ in all, of which the sweep misses a little.
  const total = /7\.9\d*\smΩ.*at 100\smHz/;
  await expect(list.getByRole('row', { name: /lower/ })).toContainText(total);
  await page.getByText('Bands', { exact: true }).click();
  await expect(list.getByRole('columnheader', { name: 'Band low' })).toBeVisible();

  await list.getByRole('link', { name: 'lower.csv' }).click();
  const measured = page.getByRole('region', { name: 'Resistances as measured' });
  await expect(measured).toContainText(/Ohmic Rhf2\..*Polarisation Rpol5\..*Total Rlf.*79\d.*mΩ·cm².*Band low/);
  await expect(measured).toContainText(total);
  await expect(chart(page, 'Spectrum as measured').locator('.legend')).toContainText('Curve, 95 % band');
  await expect(page.getByRole('heading', { name: 'If the circuit is right' })).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Export', exact: true }).click();
  const table = await downloaded(page, () => page.getByRole('menuitem', { name: 'Resistances (.csv)' }).click());
  expect(table.toString()).toMatch(/Rlf,Ω,0\.0079/);
});

test('a point clicked in the plot is left out of the fit, and the data are kept', async ({ page, request }) => {
  const id = await upload(
    request,
    await createStack(request, { name: 'Leaving out', arcs: 3 }),
    simulatedFile('sweep.csv'),
  );
  await page.goto(`/measurements/${id}`);
  await expect(chart(page, 'Nyquist plot').locator('.legend')).toContainText(/MCMC.*VB/);
  await page.getByRole('button', { name: 'Leave out points' }).click();
  const nyquist = chart(page, 'Nyquist plot');
  // The top of the slowest arc, at 1 Hz. Plotly listens on a layer above its points.
  await nyquist.locator('.scatterlayer .point').nth(40).click({ force: true });
  await expect(nyquist.locator('.legend')).toContainText('Left out');
  await page.getByRole('button', { name: 'Save and fit again' }).click();
  await expect(page.getByRole('tab', { name: 'All fits (4)' })).toBeVisible();
  await expect(chart(page, 'Residuals').locator('.scatterlayer .point')).toHaveCount(2 * 50);
  expect(await (await request.get(`/api/measurements/${id}`)).json()).toMatchObject({
    points: 51,
    excludedPoints: [40],
  });
});

test.describe('the fit form', () => {
  test.use({ expectedErrors: /422/ });

  test('explains a refusal, takes priors as mean and sd, and saves them on the stack', async ({ page, request }) => {
    const stackId = await createStack(request, { name: 'Priors', arcs: 3 });
    await page.goto(`/measurements/${await upload(request, stackId, simulatedFile('sweep.csv'), { fit: false })}`);
    await page.getByRole('button', { name: 'New fit' }).click();
    await page.getByRole('radio', { name: 'Mean-field VB' }).check();
    await page.getByRole('button', { name: 'Priors', exact: true }).click();
    await page.getByRole('combobox', { name: 'Add a prior on' }).click();
    await page.getByRole('option', { name: 'Rs', exact: true }).click();
    await page.getByRole('textbox', { name: 'Mean' }).fill('2m');
    await page.getByRole('textbox', { name: 'Sd' }).fill('-1');
    await page.getByRole('checkbox', { name: /Save the circuit/ }).check();
    await page.getByRole('button', { name: 'Start the fit' }).click();
    await expect(page.getByRole('dialog').getByRole('alert')).toContainText('The prior of Rs');
    await expectAccessible(page);
    await page.getByRole('textbox', { name: 'Sd' }).fill('5e-4');
    await page.getByRole('button', { name: 'Start the fit' }).click();
    await expect(page.getByRole('region', { name: 'Result' })).toContainText('by Mean-field VB with 3 arcs');
    const stack = await (await request.get(`/api/stacks/${stackId}`)).json();
    expect(stack.priors).toMatchObject({ Rs: { distribution: 'lognormal', mean: 0.002, sd: 0.0005 } });
  });
});

test('a long fit shows its progress, and can be cancelled and retried', async ({ page, request }) => {
  const id = await upload(request, await createStack(request, { name: 'Cancelling' }), simulatedFile('sweep.csv'), {
    fit: false,
  });
  await page.goto(`/measurements/${id}`);
  await expect(page.getByText('Not fitted yet')).toBeVisible();
  const queued = await request.post(`/api/measurements/${id}/fits`, {
    data: { method: 'mcmc', arcs: 6, chains: 8, draws: 20_000 },
  });
  expect(queued.status(), await queued.text()).toBe(202);
  const result = page.getByRole('region', { name: 'Result' });
  await expect(result.getByRole('progressbar')).toHaveAttribute('aria-valuenow', /[1-9]/);
  await result.getByRole('button', { name: 'Cancel' }).click();
  await expect(result).toContainText('Cancelled');
  await result.getByRole('button', { name: 'Retry' }).click();
  await result.getByRole('button', { name: 'Cancel' }).click();
  await expect(result).toContainText('Cancelled');
});
