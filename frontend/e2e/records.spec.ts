import { createStack, type UploadFile, upload } from './support/data';
import { chart, expect, expectAccessible, test } from './support/test';

/** A simulated cell of 2 mΩ and one arc of 4 mΩ under a random binary current, with a fuel cell's sign. */
function recordFile(name: string, rateHz: number): UploadFile {
  let state = 1;
  const uniform = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647 - 0.5;
  };
  const share = 1 / (2 * rateHz * 0.2);
  let [load, arcV] = [1, 0];
  const rows = Array.from({ length: 12_000 }, (_, sample) => {
    const before = load;
    if (sample % 4 === 0) load = Math.sign(uniform());
    arcV = ((1 - share) * arcV + share * 4e-3 * (before + load)) / (1 + share);
    return [sample / rateHz, 32 + load + 0.02 * uniform(), 0.85 - 2e-3 * load - arcV + 1e-3 * uniform()].join(',');
  });
  const text = ['Time (s),Current (A),Voltage (V)', ...rows].join('\n');
  return { name, mimeType: 'text/csv', buffer: Buffer.from(text) };
}

test('two records are joined, and their range is changed', async ({ page, request }) => {
  const stackId = await createStack(request, { name: 'Time records' });
  await upload(request, stackId, recordFile('fast.csv', 2000), { fit: false });
  await upload(request, stackId, recordFile('slow.csv', 100), { fit: false });

  await page.goto(`/stacks/${stackId}?tab=records`);
  await page.getByRole('checkbox', { name: 'Select all on this page' }).check();
  await page.getByRole('button', { name: 'Join into one spectrum' }).click();
  for (const title of ['Spectrum', 'Signals', 'Coherence']) await expect(chart(page, title)).toBeVisible();
  await expect(page.getByText(/points from 1\d\d\smHz to \d{3}\sHz/)).toBeVisible();
  await expect(page.getByText('the sign was turned')).toBeVisible();
  await expectAccessible(page);

  await page.getByLabel('Lowest frequency').fill('1');
  await page.getByLabel('Highest frequency').fill('100');
  await page.getByRole('button', { name: 'Estimate again' }).click();
  await expect(page.getByText('21 points from 1 Hz to 100 Hz')).toBeVisible();

  await page.getByRole('link', { name: 'Open the fit' }).click();
  await page.getByRole('link', { name: 'Time record', exact: true }).click();
  await expect(page.getByLabel('Highest frequency')).toHaveValue('100');
});

test("the simulator recovers the paper's example and a circuit of one's own", async ({ page }) => {
  await page.goto('/simulator');
  for (const title of ['Simulated spectrum and fit', 'Signals', 'Posterior densities'])
    await expect(chart(page, title)).toBeVisible();
  const seriesResistance = page.getByRole('table', { name: 'Truth and posterior' }).getByRole('row').nth(1);
  await expect(seriesResistance).toContainText(/3\sΩ(2\.99|3\.00)/);

  await page.getByRole('button', { name: 'Circuit, current and noise' }).click();
  await page.getByLabel('Rs', { exact: true }).fill('5');
  await page.getByRole('button', { name: 'Simulate', exact: true }).click();
  await expect(seriesResistance).toContainText(/5\sΩ(4\.99|5\.00)/);
  await page.reload();
  await expect(seriesResistance).toContainText(/5\sΩ(4\.99|5\.00)/);
  await expectAccessible(page);
});
