import { sharedPath } from '../support/data';
import { chart, expect, expectAccessible, test } from '../support/test';
import { drop, newStack, signInAs } from '../support/user';

test.use({ signedIn: false });

test('a folder of four days is dropped on a new stack, which says whether it aged and how surely', async ({ page }) => {
  const folder = sharedPath('field-data/sofc-durability-4-days');
  await signInAs(page, 'member');
  await newStack(page, 'Durability test');
  await drop(page, folder);

  await expect(page.getByRole('region', { name: 'Upload' })).toContainText(
    /4 measurements stored.*1 file skipped.*Columns not used: note/,
  );
  const verdict = page.getByRole('region', { name: 'Verdict' });
  await expect(verdict).toContainText('Whole stack has changed', { timeout: 120_000 });
  await expect(verdict).toContainText(/High band\+1\d.*Probability(>\s)?9\d\s%of a move over 5\s%Since/);
  await expect(verdict).toBeInViewport();
  await verdict.getByRole('button', { name: 'Probability' }).hover();
  await expect(page.getByRole('tooltip')).toContainText('more than the stack’s threshold');
  await page.getByRole('tab', { name: 'Rates and limits' }).click();
  await expect(page.getByRole('table', { name: 'Rates of ageing' })).toContainText('High band');
  await page.getByRole('tab', { name: 'Statuses' }).click();
  // As the file has it, though the browser is in another zone.
  await expect(page.getByRole('row', { name: /eis01/ })).toContainText(/1 Sept? 2024, 08:36/);
  await page.getByRole('tab', { name: 'Spectra' }).click();
  await expect(chart(page, 'Relaxation times over time')).toContainText('Time constant');
  await expectAccessible(page);
});

test('a failed measurement and a file that is no spectrum each say what happened to them', async ({ page }) => {
  const failed = sharedPath('field-data/solid-oxide-single-spectra/eisart/eis_planar_mess.ism');
  await signInAs(page, 'member');
  await newStack(page, 'Bad day');
  await drop(page, failed, sharedPath('instrument-files/gamry-dta/ocp_data.dta'));

  const upload = page.getByRole('region', { name: 'Upload' });
  await expect(upload).toContainText('1 measurement stored · 1 unreliable · 1 file not read', { timeout: 120_000 });
  await expect(upload.getByRole('listitem')).toContainText([
    /Not read.*ocp_data\.dta.*holds no impedance.*Upload the file of the impedance run/,
    /Unreliable.*eis_planar_mess\.ism.*left out of the stack’s verdict.*measure again/,
  ]);
  await expect(upload.getByRole('button', { name: 'Choose the columns' })).toBeHidden();
  await expectAccessible(page);

  await upload.getByRole('link', { name: 'eis_planar_mess.ism' }).click();
  await expect(page.getByRole('region', { name: 'Resistances as measured' })).toContainText(
    /^This spectrum cannot be used.*measure again/,
  );
  await expect(page.getByRole('region', { name: 'Result' })).toContainText(/^Do not rely on /);
  await expect(page.getByRole('link', { name: /Kramers-Kronig: (doubtful|invalid)/ })).toBeVisible();
  await expect(chart(page, 'Nyquist plot').locator('.legend')).toContainText('unreliable');
});
