import { expect, test } from 'vitest';

const sources = import.meta.glob<string>('./*/**/*.{ts,tsx}', { query: '?raw', import: 'default', eager: true });

/** By top folder, the others that it imports from. */
function arrows(): Map<string, Set<string>> {
  const folderOf = (url: URL) => url.pathname.split('/')[1] ?? '';
  const all = new Map<string, Set<string>>();
  for (const [path, source] of Object.entries(sources)) {
    const file = new URL(path, 'file:///');
    const targets = all.get(folderOf(file)) ?? new Set();
    for (const [, target = ''] of source.matchAll(/(?:from |import\()'(\.[^']*)'/g))
      targets.add(folderOf(new URL(target, file)));
    targets.delete(folderOf(file));
    all.set(folderOf(file), targets);
  }
  return all;
}

test('no folders depend on one another in a circle', () => {
  const left = arrows();
  expect(left.get('history')).toContain('charts');
  for (let before = Number.POSITIVE_INFINITY; left.size < before; ) {
    before = left.size;
    for (const [folder, targets] of left) if (![...targets].some((target) => left.has(target))) left.delete(folder);
  }
  expect([...left.keys()]).toEqual([]);
});
