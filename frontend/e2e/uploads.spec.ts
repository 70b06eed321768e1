import { mkdirSync, writeFileSync } from 'node:fs';
import { createStack, simulatedFile, upload } from './support/data';
import { expect, expectAccessible, test } from './support/test';

const textFile = (name: string, text: string) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

test('a folder with an index, a licence and a bad file gives an outcome for each', async ({ page, request }, info) => {
  const folder = info.outputPath('run');
  mkdirSync(folder, { recursive: true });
  const files = [
    simulatedFile('day10.csv', { seed: 1 }),
    simulatedFile('day2.csv', { seed: 2 }),
    textFile('index.csv', 'file,operating_hours\nday2.csv,48\nday10.csv,240\n'),
    textFile('LICENSE.txt', 'Free to use.'),
    textFile('ocv.csv', 'Time (s),Voltage (V)\n0,1.05\n1,1.04\n2,1.04\n'),
  ];
  for (const { name, buffer } of files) writeFileSync(`${folder}/${name}`, buffer);
  const stackId = await createStack(request, { name: 'Dropped folder' });
  await page.goto(`/stacks/${stackId}`);

  await page.getByRole('button', { name: 'Options' }).click();
  await page.getByLabel('Store without fitting').check();
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Choose a folder' }).click();
  await (await chooser).setFiles(folder);

  await expect(
    page.getByText('2 measurements stored · 1 file not read · 1 file skipped', { exact: true }),
  ).toBeVisible();
  await page.getByRole('button', { name: 'Show all 5 files' }).click();
  await expect(page.getByRole('list', { name: 'Uploaded files' }).getByRole('listitem')).toContainText([
    /Not read.*ocv\.csv.*OCV/,
    /Stored.*run\/day2\.csv/,
    /Stored.*run\/day10\.csv/,
  ]);
  await expectAccessible(page);
  const { items } = await (await request.get(`/api/stacks/${stackId}/measurements`)).json();
  expect(items.map((row: { operatingHours: number }) => row.operatingHours).sort()).toEqual([240, 48]);
});

test('one mapping reads all the files that could not be read', async ({ page, request }) => {
  const odd = (name: string, top: number) => textFile(name, `P,Q,S\n5,-1,1\n${top},-2,2\n5,-1,3\n6,-2,4\n`);
  await page.goto(`/stacks/${await createStack(request, { name: 'Mapped columns' })}`);
  await page.getByLabel('Files to upload').setInputFiles([odd('a.txt', 6), odd('b.txt', 7)]);
  await expect(page.getByText('2 files not read', { exact: true })).toBeVisible();

  await page.getByRole('button', { name: 'Choose the columns' }).first().click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Frequency column').selectOption('3: S');
  await dialog.getByLabel('Real part column').selectOption('1: P');
  await dialog.getByLabel('Frequency unit').selectOption('kHz');
  await expect(dialog.getByText(/4 points from 1\S*\skHz to 4\S*\skHz/)).toBeVisible();
  await expect(dialog.locator('[data-drawn]')).toBeVisible();
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Store' }).click();

  await expect(page.getByText(/^2 measurements stored/)).toBeVisible();
});

test('conditions are taken from file names after a preview', async ({ page, request }) => {
  const stackId = await createStack(request, { name: 'Conditions from names' });
  const id = await upload(request, stackId, simulatedFile('run_T750.csv'), { fit: false });
  await upload(request, stackId, simulatedFile('run_T800.csv', { seed: 2 }), { fit: false });
  await page.goto(`/stacks/${stackId}?tab=measurements`);

  await page.getByLabel('Select all on this page').check();
  await page.getByRole('button', { name: 'Edit conditions' }).click();
  await page.getByRole('tab', { name: 'From file names' }).click();
  await page.getByLabel('Pattern').fill('_T{temperature}');
  await expect(page.getByRole('table', { name: 'Changes' })).toContainText('800');
  await page.getByRole('button', { name: 'Change 2 measurements' }).click();

  await expect(page.getByText('2 measurements changed')).toBeVisible();
  expect((await (await request.get(`/api/measurements/${id}`)).json()).temperatureC).toBe(750);
});

test('signals are chosen among the arrays of a MATLAB file, and channels are merged', async ({ page, request }) => {
  const stackId = await createStack(request, { name: 'Arrays and channels' });
  await upload(request, stackId, simulatedFile('a.csv'), { fit: false, channel: 'Top' });
  await page.goto(`/stacks/${stackId}?tab=measurements`);
  await page.getByRole('button', { name: 'Upload', exact: true }).click();
  await page.getByRole('button', { name: 'Options' }).click();
  await page.getByLabel('Store without fitting').check();
  await page.getByLabel('Files to upload').setInputFiles('../src/test/resources/arrays/shunt-7.3.mat');
  await page.getByRole('button', { name: 'Choose the columns' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('The file holds').selectOption('record');
  await dialog.getByLabel('Amperes for each unit').fill('100');
  await expect(dialog.locator('[data-drawn]')).toBeVisible();
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Store' }).click();
  await expect(page.getByText(/^1 measurement stored/)).toBeVisible();

  await page.getByRole('button', { name: 'Channels' }).click();
  await dialog.getByLabel('Channel', { exact: true }).selectOption('Top');
  await dialog.getByRole('combobox', { name: 'New name' }).fill('stack');
  await dialog.getByRole('combobox', { name: 'New name' }).blur();
  await dialog.getByRole('button', { name: 'Merge' }).click();
  await expect(page.getByText('1 measurement moved to stack')).toBeVisible();
});
