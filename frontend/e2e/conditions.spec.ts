import { createStack, simulatedFile, upload } from './support/data';
import { chart, expect, expectAccessible, test } from './support/test';

test('a stack that its temperature splits is offered compensation, and shows its activation energy', async ({
  page,
  request,
}) => {
  const stack = await createStack(request, { name: 'Wandering temperature' });
  for (let i = 0; i < 16; i++) {
    const temperatureC = 735 + 3 * ((7 * i) % 11);
    const factor = Math.exp(0.8 * 11604.5 * (1 / (temperatureC + 273.15) - 1 / 1023.15));
    const file = simulatedFile(`t${i}.csv`, { rsOhm: 2e-3 * factor, arcs: [[4e-3 * factor, 0.05, 0.9]], seed: i + 1 });
    await upload(request, stack, file, { operatingHours: 20 * i, temperatureC, fit: 'false' });
  }
  await page.goto(`/stacks/${stack}`);
  await page.getByRole('button', { name: 'Compensate temperature' }).click();
  await expect(page.getByRole('note')).toContainText(/judged at 735\s°C.*energy learned is 0\.(79|80)\d*\seV/);
  await expect(page.getByRole('region', { name: 'Verdict' })).toContainText('16 measurements');
  await expect(chart(page, 'Resistances over time, at 735 °C')).toBeVisible();

  await page.getByRole('tab', { name: 'Conditions' }).click();
  await expect(chart(page, 'Polarisation against temperature')).toBeVisible();
  await expect(page.getByRole('row', { name: /^Ohmic/ })).toContainText(/0\.(79|80)\d*\seV.*Holds/);
  await expectAccessible(page);
  await page.getByRole('switch', { name: 'Temperature' }).click({ force: true });
  await expect(page.getByRole('button', { name: 'Compensate temperature' })).toBeVisible();
});
