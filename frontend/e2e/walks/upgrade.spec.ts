import { chart, expect, expectGoodOnAPhone, test } from '../support/test';

test.use({ portalName: 'upgraded', release: '0.1.0' });

test('a lab that used 0.1.0 finds everything that it stored', async ({ page }) => {
  await page.goto('/');
  await expect(page.getByRole('article')).toHaveCount(3);
  await page.getByRole('link', { name: 'Simulated step in Rs' }).click();
  await expect(page.getByRole('tab', { name: 'Measurements (8)' })).toBeVisible();
  await expect(page.getByRole('region', { name: 'Verdict' })).toContainText(/has changed.*Ohmic\+(29|30|31)/);
  await expect(page.getByRole('article').first()).toContainText(/thermal cycle.*Acknowledged by .*“Seen”/);
  await expectGoodOnAPhone(page, 'upgraded-history');

  await page.getByRole('link', { name: 'Where it began' }).click();
  await expect(page.getByRole('region', { name: 'Resistances as measured' })).toContainText(/Ohmic.*2\.6\d*\smΩ/);
  await expect(page.getByRole('region', { name: 'Result' })).toContainText(/Series Rs2\.(59|60)\d*\smΩ/);
  await expect(chart(page, 'Nyquist plot').locator('.legend')).toContainText(/VB.*band of the curve/);
  await expectGoodOnAPhone(page, 'upgraded-measurement');

  await page.goto('/');
  await page.getByRole('link', { name: 'Simulated fits' }).click();
  await page.getByRole('tab', { name: /^Measurements/ }).click();
  await page.getByRole('link', { name: /\.csv$/ }).click();
  await page.getByRole('tab', { name: /fits/i }).click();
  await expect(page.getByRole('tabpanel').last()).toContainText('L0-R0-p(R1,CPE1)');

  await page.goto('/bin');
  await expect(page.getByRole('table')).toContainText(/In the bin.*simulated\.csv/);
});
