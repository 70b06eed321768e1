import { createStack, simulatedFile, upload } from '../support/data';
import { chart, expect, expectAccessible, test } from '../support/test';
import { activateByKeys, downloaded, signIn, signInAs } from '../support/user';

test.use({ signedIn: false, permissions: ['clipboard-read', 'clipboard-write'] });

test('by keyboard alone, a spectrum is refitted, checked with MCMC, exported and sent to a colleague', async ({
  page,
  browser,
  portal,
}) => {
  await signInAs(page, 'member');
  const id = await upload(
    page.request,
    await createStack(page.request, { name: 'Refit', arcs: 1 }),
    simulatedFile('sweep.csv', {
      arcs: [
        [2e-3, 1e-3, 0.85],
        [4e-3, 0.15, 0.95],
      ],
    }),
  );
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto(`/measurements/${id}`);
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const result = page.getByRole('region', { name: 'Result' });
  const legend = chart(page, 'Nyquist plot').locator('.legend');
  await expect(result).toContainText(/^Do not rely on .*with 1 arc/);
  const measured = page.getByRole('region', { name: 'Resistances as measured' });
  await expect(measured, 'a wrong circuit casts no doubt on the measurement').toContainText(/^Ohmic Rhf2\.\d+\smΩ/);

  await test.step('another number of arcs is laid over the answer', async () => {
    await activateByKeys(button('New fit'));
    await expect(page.getByRole('combobox', { name: 'Circuit' })).toBeFocused();
    await page.keyboard.type('2');
    await activateByKeys(button('Start the fit'));
    await expect(legend).toContainText(/VB, 2 arcs.*1 arc/);
    await expect(result).toContainText('These values are not those of the history.');
    await expect(button('New fit'), 'the dialog gives the focus back').toBeFocused();
  });

  await test.step('MCMC checks it', async () => {
    await activateByKeys(button('Check it with MCMC'));
    await expect(result).toContainText(/Reliable.*by MCMC with 2 arcs.*VB agrees with MCMC/);
    await expect(page.getByRole('table', { name: 'Parameters' })).toContainText(/MCMC.*VB.*Width ratio/);
    await expect(legend).toContainText(/MCMC.*VB/);
  });

  const save = (menu: string, item: RegExp, key?: 'Shift+Tab') =>
    downloaded(page, async () => {
      await activateByKeys(button(menu), key);
      await activateByKeys(page.getByRole('menuitem', { name: item }), 'ArrowDown');
      await expect(page.getByRole('menu')).toBeHidden();
    });

  await test.step('a figure is saved on white, and a table with its units', async () => {
    const svg = (await save('Download the figure: Nyquist plot', /SVG/)).toString();
    expect(svg).toContain('MCMC');
    expect(svg).toContain('fill: rgb(255, 255, 255)');
    const png = await save('Download the figure: Nyquist plot', /PNG/);
    expect([png.toString('ascii', 1, 4), png.readUInt32BE(16)]).toEqual(['PNG', 3200]);
    const table = (await save('Export', /^Parameters/, 'Shift+Tab')).toString();
    expect(table).toMatch(/R2,Ω,0\.00/);
    expect(table).not.toContain('R3');
  });

  await test.step('the link shows a colleague the same view, after signing in on a phone', async () => {
    await activateByKeys(page.getByRole('tab', { name: 'Spectrum', exact: true }));
    await page.keyboard.press('End');
    await expect(page.getByRole('table', { name: 'Fits' })).toBeVisible();
    await page.keyboard.press('ArrowLeft');
    await expect(page).toHaveURL(/tab=diagnostics/);
    await activateByKeys(button('Copy link'), 'Shift+Tab');
    await expect(page.getByText('The link to this view was copied')).toBeVisible();

    const phone = await browser.newContext({ baseURL: portal.url, viewport: { width: 390, height: 844 } });
    const colleague = await phone.newPage();
    const username = await signInAs(colleague, 'viewer');
    await phone.clearCookies();
    await colleague.goto(await page.evaluate(() => navigator.clipboard.readText()));
    await signIn(colleague, username);
    await expect(colleague.getByRole('region', { name: 'Result' })).toContainText('by MCMC with 2 arcs');
    await expect(chart(colleague, 'Optimisation of VB')).toContainText('ELBO');
    await expect(chart(colleague, 'Traces of MCMC')).toContainText('Chain 4');
    await expect(colleague.getByRole('button', { name: 'New fit' })).toBeHidden();
    await expectAccessible(colleague);
    await phone.close();
  });
});
