import { expect, test } from 'vitest';
import { searched, sorted } from './tableView';

test('names sort by their numbers, and gaps come last in either direction', () => {
  const rows = ['Cell 10', null, 'cell 2'];
  expect(sorted(rows, (row) => row, false)).toEqual(['cell 2', 'Cell 10', null]);
  expect(sorted(rows, (row) => row, true)).toEqual(['Cell 10', 'cell 2', null]);
});

test('a search needs every word, in any order and case', () => {
  expect(searched(['Short stack A', 'Long stack A', 'Short cell'], 'STACK short', String)).toEqual(['Short stack A']);
});
