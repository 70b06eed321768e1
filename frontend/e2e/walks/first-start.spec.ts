import { simulatedFile } from '../support/data';
import { chart, expect, expectAccessible, picture, test } from '../support/test';
import { choosePassword, newStack } from '../support/user';

// The first test leaves this portal as empty as it found it.
test.use({ portalName: 'empty' });

test('from an empty portal to both posteriors on screen', async ({ page, request }) => {
  const scripts: string[] = [];
  page.on('request', (request) => scripts.push(request.url()));
  await newStack(page, 'Short stack <b>A</b>');
  const stackPath = new URL(page.url()).pathname;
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

  await expect(page.getByRole('table', { name: 'Arcs' }).getByRole('row').last()).toContainText(
    /(3\.9|4\.0)\d*\smΩ.*1\.0\d*\sHz/,
  );

  await page.getByRole('tab', { name: 'Posteriors' }).click();
  const densities = chart(page, 'Posterior densities');
  await expect(densities.locator('.legend')).toContainText(/MCMC.*VB.*Prior/);
  await expect(densities).toContainText(/width ratio (0\.[89]|1\.[01])/);
  await page.getByRole('combobox', { name: 'Vertical parameter' }).selectOption('tau3');
  await expect(chart(page, 'A pair of parameters').locator('.ytitle')).toContainText('(ms)');
  await page.goto('about:blank');
  await request.delete(`/api${stackPath}`);
});

test.describe('a newcomer', () => {
  test.use({ signedIn: false });

  test('creates the account, loads the demo, and finds which cell is failing and since when', async ({
    page,
    portal,
  }) => {
    await page.goto('/');
    await expect(page.getByText('This portal has no administrator yet')).toBeVisible();
    await expectAccessible(page);
    await choosePassword(page, portal.log().match(/http:\S+\/join#\w+/)?.[0] ?? 'no link was printed', 'chief');
    await expect(page.getByText('No stacks yet')).toBeVisible();
    await expectAccessible(page);

    await page.getByRole('button', { name: 'Load the demo' }).click();
    await expect(page.getByRole('tab', { name: 'Measurements (114)' })).toBeVisible({ timeout: 120_000 });
    const verdict = page.getByRole('region', { name: 'Verdict' });
    await expect(verdict).toContainText(/Cell 4 has changed.*Ohmic\+[5-7]\d.*Since3,?000\sh.*Cell 4 left the others/, {
      timeout: 120_000,
    });
    await expect(page.getByRole('article').first()).toContainText(/Cell 4.*contact loss/);
    await expect(verdict, 'the runaway’s rate').toContainText(/Today, per 1,000\sh\+[3-7]\d/);
    await expect(page.getByRole('article').first(), 'on the first screen').toBeInViewport();
    await expect(page.getByRole('option', { name: /changed/ })).toHaveText([/Cell 4/]);
    await expect(chart(page, 'Where the spectrum changed')).toBeVisible();
    await picture(page, 'history');
    await page.getByRole('tab', { name: 'Cells' }).click();
    await expect(chart(page, 'Cells against time')).toContainText('Cell 6');

    await page.setViewportSize({ width: 390, height: 844 });
    await page.emulateMedia({ colorScheme: 'dark' });
    await page.evaluate(() => window.scrollTo(0, 0));
    await expect(verdict.getByText(/^3000\sh$/), 'on a phone, without scrolling').toBeInViewport();
    await expectAccessible(page);
    await page.setViewportSize({ width: 1440, height: 900 });
    await page.emulateMedia({ colorScheme: 'light' });
    await page.getByRole('link', { name: 'Where it began' }).first().click();
    await expect(page.getByRole('region', { name: 'Resistances as measured' })).toContainText('Ohmic');
    await expect(chart(page, /./).first()).toBeVisible();
    await picture(page, 'measurement');
    await page.getByRole('link', { name: 'Stacks' }).first().click();
    await expect(page.getByRole('article', { name: 'Demo stack (simulated)' })).toContainText(
      /Cell 4: The ohmic resistance (rose|rises).*since 3,000\sh/,
    );
  });
});
