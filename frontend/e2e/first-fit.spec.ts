import { simulatedFile } from './support/data';
import { chart, expect, expectAccessible, test } from './support/test';

test.use({ portalName: 'first fit' });

test('from an empty portal to both posteriors on screen', async ({ page }) => {
  const scripts: string[] = [];
  page.on('request', (request) => scripts.push(request.url()));
  await page.goto('/');
  await page.getByRole('button', { name: 'New stack' }).first().click();
  await page.getByRole('textbox', { name: 'Name' }).fill('Short stack <b>A</b>');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Short stack <b>A</b>');
  await expect(page.getByText('No measurements yet')).toBeVisible();
  expect(scripts.join(), 'chart code loads only with a chart').not.toContain('cartesian');

  await page.getByLabel('Files to upload').setInputFiles(simulatedFile('monday.csv'));
  const list = page.getByRole('table', { name: 'Measurements' });
  await expect(list).toContainText('Reliable');
  await list.getByRole('link', { name: 'monday.csv' }).click();

  const result = page.getByRole('region', { name: 'Result' });
  await expect(result).toContainText('by MCMC with 3 arcs');
  // The simulated stack has Rs = 2 mΩ and Rp = 6 mΩ.
  await expect(result).toContainText(/Series Rs(1\.9[89]|2\.0[01])\d*\smΩ/);
  await expect(result).toContainText(/Polarisation Rp(5\.9[5-9]|6\.0[0-4])\d*\smΩ/);
  const nyquist = chart(page, 'Nyquist plot');
  await expect(nyquist.locator('.legend')).toContainText(/MCMC.*VB.*band of the curve.*band of a new measurement/);
  expect(scripts.join()).toContain('cartesian');

  const tick = async (axis: 'x' | 'y', label: string) => {
    const box = await nyquist.locator(`.${axis}tick text`).getByText(label, { exact: true }).boundingBox();
    return box?.[axis] ?? Number.NaN;
  };
  const twoAcross = (await tick('x', '6')) - (await tick('x', '4'));
  const twoUp = (await tick('y', '0')) - (await tick('y', '2'));
  expect(twoUp / twoAcross, 'equal scales, with −Im Z upward').toBeCloseTo(1, 1);
  await nyquist.locator('.scatterlayer .point').nth(40).hover({ force: true });
  await expect(nyquist.locator('.hoverlayer')).toContainText(/Hz.*Re Z.*mΩ/);
  await page.getByRole('switch', { name: 'Each arc' }).check();
  await expect(nyquist.locator('.legend')).toContainText('Arc 3');
  await expectAccessible(page);

  await page.getByRole('tab', { name: 'Posteriors' }).click();
  const densities = chart(page, 'Posterior densities');
  await expect(densities.locator('.legend')).toContainText(/MCMC.*VB.*Prior/);
  await expect(densities).toContainText(/width ratio (0\.[89]|1\.[01])/);
  await page.getByRole('combobox', { name: 'Vertical parameter' }).selectOption('tau3');
  await expect(chart(page, 'A pair of parameters').locator('.ytitle')).toContainText('(ms)');
});
