import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { sharedPath, simulatedFile } from '../support/data';
import { chart, expect, expectGoodOnEveryScreen, test } from '../support/test';
import { drop, newStack } from '../support/user';

const WEEKS = [
  {
    '2017-02-06 13:30': '170206_1330_dt46_nc_eis-25a_c01.csv',
    '2017-04-05 14:25': '170405_1425_dt46_nc_eis25a_c01.csv',
    '2017-04-19 12:35': '170419_1235_dt46_an-p4_eis-25a_c01.csv',
    '2017-04-19 15:25': '170419_1525_dt46_an-p5_eis-25a_c01.csv',
  },
  { '2017-04-24 11:35': '170424_1135_dt46_ca-p5_eis-25a_c01.csv' },
];

/** The labels of one kind of stack do not reach the other's. */
const CELLS = [
  {
    name: 'measured',
    kind: 'PEM fuel cell',
    spectrum: (_: string, file: string) => readFile(sharedPath(`field-series/pem-stack-faults/${file}`)),
  },
  {
    name: 'simulated',
    kind: 'Other',
    spectrum: async (time: string, file: string) =>
      simulatedFile(file, { rsOhm: time < '2017-04-19' ? 2e-3 : 2.5e-3, seed: Number(time.replace(/\D/g, '')) % 997 })
        .buffer,
  },
];

for (const { name, kind, spectrum } of CELLS) {
  test(`drying of a ${name} cell is dated and labelled, and named when it comes again`, async ({ page }, info) => {
    const folders: string[] = [];
    for (const week of WEEKS) {
      const folder = info.outputPath(`week ${folders.length + 1}`);
      await mkdir(folder, { recursive: true });
      const files = Object.entries(week);
      for (const [time, file] of files) await writeFile(join(folder, file), await spectrum(time, file));
      await writeFile(
        join(folder, 'index.csv'),
        ['file,measured_at', ...files.map(([time, file]) => `${file},${time}`)].join('\n'),
      );
      folders.push(folder);
    }
    await newStack(page, `Drying, ${name}`, kind);
    await drop(page, ...folders.slice(0, 1));

    await expect(page.getByRole('tab', { name: 'Measurements (4)' })).toBeVisible();
    await expect(page.getByRole('region', { name: 'Verdict' })).toContainText(/has changed.*Since.*19 Apr 2017/);
    await page.getByRole('button', { name: 'Label its cause' }).first().click();
    await page.getByRole('dialog').getByLabel('Cause').fill('drying');
    await page.getByRole('button', { name: 'Save the label' }).click();
    await expect(page.getByRole('article').first()).toContainText('Labelled “drying”');
    await expectGoodOnEveryScreen(page, `drying-${name}`);

    await drop(page, ...folders.slice(1));
    await page.getByRole('tab', { name: 'Measurements (5)' }).click();
    await page
      .getByRole('table', { name: 'Measurements' })
      .getByRole('link', { name: /^170424/ })
      .click();
    await expect(page.getByText(/resembles.*“drying”/)).toBeVisible();
    await expect(chart(page, 'Signature of the change').locator('.legend')).toContainText('drying');
    await expectGoodOnEveryScreen(page, `named-${name}`);
  });
}
