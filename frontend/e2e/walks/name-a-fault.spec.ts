import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { HAS_SHARED, sharedPath, simulatedFile } from '../support/data';
import { chart, expect, expectGoodOnAPhone, test } from '../support/test';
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

async function spectrum(time: string, file: string): Promise<Buffer> {
  if (HAS_SHARED) return readFile(sharedPath(`field-series/pem-stack-faults/${file}`));
  const seed = Number(time.replace(/\D/g, '')) % 997;
  return simulatedFile(file, { rsOhm: time < '2017-04-19' ? 2e-3 : 2.5e-3, seed }).buffer;
}

test(`drying of a ${HAS_SHARED ? 'measured' : 'simulated'} cell is dated and labelled, and named when it comes again`, async ({
  page,
}, info) => {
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
  await newStack(page, 'Drying', 'PEM fuel cell');
  await drop(page, ...folders.slice(0, 1));

  await expect(page.getByRole('tab', { name: 'Measurements (4)' })).toBeVisible();
  await expect(page.getByRole('region', { name: 'Verdict' })).toContainText(/has changed.*Since.*19 Apr 2017/);
  const finding = page.getByRole('article').filter({ hasText: 'The ohmic resistance rose' });
  await finding.getByRole('button', { name: 'Label its cause' }).click();
  await page.getByRole('dialog').getByLabel('Cause').fill('drying');
  await page.getByRole('button', { name: 'Save the label' }).click();
  await expect(finding).toContainText('Labelled “drying”');
  await expectGoodOnAPhone(page, 'drying');

  await drop(page, ...folders.slice(1));
  await page.getByRole('tab', { name: 'Measurements (5)' }).click();
  await page
    .getByRole('table', { name: 'Measurements' })
    .getByRole('link', { name: /^170424/ })
    .click();
  await expect(page.getByText(/resembles.*“drying”/)).toBeVisible();
  await expect(chart(page, 'Signature of the change').locator('.legend')).toContainText('drying');
  await expectGoodOnAPhone(page, 'named');
});
