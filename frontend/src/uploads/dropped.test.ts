import { expect, test } from 'vitest';
import { companionsOf, sortDrop } from './dropped';

const at = (path: string, text = 'f,re,im') => Object.assign(new File([text], path.split('/').pop() ?? ''), { path });

test('a folder is ordered as people count, without its hidden files', async () => {
  const drop = await sortDrop([at('/run/c120.csv'), at('/run/.DS_Store'), at('/run/c30.csv'), at('/run/.git/config')]);
  expect(drop.data.map(({ path }) => path)).toEqual(['run/c30.csv', 'run/c120.csv']);
});

test('an index goes with the files of its own folder only', async () => {
  const index = 'file;operating_hours\na.csv;1';
  const drop = await sortDrop([at('/x/index.csv', index), at('/x/a.csv'), at('/y/a.csv')]);
  expect(drop.data.map((file) => companionsOf(file, drop.companions).length)).toEqual([1, 0]);
});

test('a spectrum with a column of file names is data', async () => {
  const drop = await sortDrop([at('./all.csv', 'file,freq,re,im\na,1,2,3')]);
  expect(drop.companions).toEqual([]);
});
