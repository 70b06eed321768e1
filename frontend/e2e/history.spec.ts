import { createStack, simulatedFile, upload } from './support/data';
import { chart, expect, expectAccessible, test } from './support/test';

const ONE_ARC: [number, number, number][] = [[4e-3, 0.05, 0.9]];

test('a change is followed from a picked baseline to an acknowledged finding and the report', async ({
  page,
  request,
}) => {
  const name = 'Ageing <b>cell</b>';
  const stack = await createStack(request, { name, arcs: 1, cells: 1, activeAreaCm2: 100 });
  const measure = (hours: number, rsOhm: number) =>
    upload(request, stack, simulatedFile(`at${hours}.csv`, { rsOhm, arcs: ONE_ARC, seed: hours }), {
      operatingHours: hours,
    });
  await measure(0, 2e-3);
  await measure(500, 2e-3);
  await page.goto(`/stacks/${stack}`);
  const verdict = page.getByRole('region', { name: 'Verdict' });
  await expect(verdict).toContainText('No clear change');

  await test.step('a new measurement arrives without a reload', async () => {
    await measure(1000, 2.8e-3);
    await expect(verdict).toContainText('Whole stack has changed');
  });

  await test.step('the first measurement alone becomes the baseline', async () => {
    await page.getByRole('button', { name: 'Baseline', exact: true }).click();
    await page
      .getByRole('dialog')
      .getByRole('checkbox', { name: /at0\.csv/ })
      .check();
    await page.getByRole('button', { name: 'Use 1 measurement' }).click();
    await expect(page.getByRole('article')).toContainText(
      /ohmic resistance rose by (39|40|41)\s%.*consistent with contact loss/,
    );
  });

  await test.step('an event and a limit appear', async () => {
    await page.getByRole('tab', { name: 'Events' }).click();
    await page.getByRole('button', { name: 'Add event' }).click();
    await page.getByRole('dialog').getByLabel('Operating hours').fill('800');
    await page.getByRole('dialog').getByLabel('Time (Europe/Ljubljana)').fill('2025-07-01T12:00');
    await page.getByRole('dialog').getByLabel('Note').fill('<img src=x> power cut');
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(page.getByRole('table', { name: 'Events' })).toContainText(/<img src=x> power cut.*1 Jul 2025, 12:00/);
    const { events } = await (await request.get(`/api/stacks/${stack}/history`)).json();
    expect(events[0].details.occurredAt).toBe('2025-07-01T10:00:00Z');
    await page.getByRole('button', { name: 'Threshold and limits' }).click();
    await page.getByRole('button', { name: 'Add a limit' }).click();
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(page.getByRole('article')).toContainText('thermal cycle');
    await page.getByRole('tab', { name: 'Rates and limits' }).click();
    await expect(page.getByRole('table', { name: 'Rates of ageing' })).toContainText('Limit (extrapolation)');
    await page.getByText('Ω·cm²', { exact: true }).click();
    await page.getByRole('tab', { name: 'Over time' }).click();
    await expect(chart(page, 'Resistances over time')).toContainText('mΩ·cm²');
    await expect(chart(page, 'Where the spectrum changed')).toContainText('Frequency');
    await expectAccessible(page);
    await page.getByRole('tab', { name: 'Circuit' }).click();
    await expect(chart(page, 'The circuit’s sums')).toContainText('mΩ·cm²');
    await page.getByRole('tab', { name: 'Spectra' }).click();
    await expect(chart(page, 'Relaxation times over time')).toContainText('Time constant');
    await expectAccessible(page);
  });

  await test.step('the home page shows the finding until it is acknowledged', async () => {
    await page.getByRole('link', { name: 'Stacks' }).first().click();
    const card = page.getByRole('article', { name });
    await expect(card).toContainText('1 open finding');
    await card.getByRole('link', { name: 'Whole stack' }).click();
    await page.getByRole('button', { name: 'Acknowledge' }).click();
    await page.getByLabel('Comment').fill('Clamp retightened');
    await page.getByRole('dialog').getByRole('button', { name: 'Acknowledge' }).click();
    await expect(page.getByRole('dialog')).toBeHidden();
    await page.getByRole('link', { name: 'Stacks' }).first().click();
    await expect(card).toContainText('No open findings');
    await expectAccessible(page);
    await card.getByRole('link', { name }).click();
  });

  await test.step('a click on the chart opens the measurement', async () => {
    const point = chart(page, 'Resistances over time').locator('.subplot.xy2 .point').nth(2);
    // A click is lost if the chart is drawn anew between hovering and clicking.
    await expect(async () => {
      if (page.url().includes('/stacks/')) {
        await point.hover({ force: true, timeout: 5000 });
        await point.click({ force: true, timeout: 5000 });
      }
      await expect(page).toHaveURL(/measurements/, { timeout: 5000 });
    }).toPass();
    await expect(page.getByRole('heading', { level: 1 })).toContainText('at1000');
  });

  await page.goto(`/stacks/${stack}/report`);
  await expect(page.getByRole('article')).toContainText('Clamp retightened');
  await expect(chart(page, /Resistances of Whole stack/)).toBeVisible();
});
