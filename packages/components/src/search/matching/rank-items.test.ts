import { matchText, rankItems, rankItemsAsync } from 'tessera-tui/components';

const ranked = (...args: Parameters<typeof rankItems<string>>): string[] => rankItems(...args).map(({ item }) => item);
const marked = (text: string, query: string): string[] | undefined =>
  matchText(text, query)?.ranges.map(([start, end]) => text.slice(start, end));

test('closer matches come first, and equal ones keep their order', () => {
  expect(ranked(['domain.ts', 'b/main', 'other', 'a/main', 'main'], 'main')).toEqual([
    'main',
    'b/main',
    'a/main',
    'domain.ts',
  ]);
  expect(ranked(['b', '', 'a'], '  ')).toEqual(['b', '', 'a']);
});

test('words match in any order', () => {
  expect(marked('src/list.test.tsx', 'test src')).toEqual(['src', 'test']);
  expect(marked('src/list.tsx', 'test src')).toBeUndefined();
});

test('a capital makes case count', () => {
  const items = ['readme', 'README'];
  expect(ranked(items, 'read')).toEqual(items);
  expect(ranked(items, 'READ')).toEqual(['README']);
  expect(ranked(items, 'READ', { caseSensitive: false })).toEqual(items);
  expect(ranked(items, 'read', { caseSensitive: true })).toEqual(['readme']);
  expect(matchText('list/List', 'Li')?.ranges).toEqual([[5, 7]]);
});

test('accents are ignored, composed or not', () => {
  const items = ['cafe', 'café', 'cafe\u0301'];
  for (const query of items) expect(ranked(items, query)).toEqual(items);
  expect(ranked(items, 'café', { ignoreAccents: 'smart' })).toEqual(items.slice(1));
  expect(ranked(items, 'cafe', { ignoreAccents: false })).toEqual(['cafe']);
  expect(ranked(['Søren', 'Émile'], 'Sor')).toEqual(['Søren']);
});

test('ranges hold whole characters', () => {
  expect(marked('cafe\u0301s', 'cafe')).toEqual(['cafe\u0301']);
  expect(marked('a 👩‍🚀 b', '👩')).toEqual(['👩‍🚀']);
  expect(marked('日本語', '日語')).toEqual(['日', '語']);
  expect(marked('😁🈀', '😀')).toBeUndefined();
});

test('an alias matches, and marks nothing in the label', () => {
  const items = [{ label: 'Open' }, { label: 'Quit', aliases: ['exit'] }];
  expect(rankItems(items, 'exit')).toEqual([{ item: items[1], index: 1, score: 1, ranges: [] }]);
});

test('matches with a typo come last, and only in short lists', () => {
  const items = ['Open settings', 'Quit', 'set the tangs'];
  expect(ranked(items, 'settangs')).toEqual(['set the tangs', 'Open settings']);
  expect(ranked(items, 'settangs', { typoLimit: 2 })).toEqual(['set the tangs']);
});

const paths = Array.from({ length: 20_000 }, (_, n) => `src/${(n * 7919).toString(36)}/file-${n % 97}.ts`);

test('ranking in slices gives the same order, and lets other work in', async () => {
  let hasRun = false;
  setImmediate(() => {
    hasRun = true;
  });
  const sliced = await rankItemsAsync(paths, 'f1');
  expect(hasRun).toBe(true);
  expect(sliced.map(({ index }) => index)).toEqual(rankItems(paths, 'f1').map(({ index }) => index));
});

test('an aborted ranking rejects, and reads no more items', async () => {
  const controller = new AbortController();
  let reads = 0;
  const getLabel = (path: string): string => {
    reads++;
    return path;
  };
  const promise = rankItemsAsync(paths, 'f1', { signal: controller.signal, getLabel });
  controller.abort(new Error('stale'));
  const before = reads;
  await expect(promise).rejects.toThrow('stale');
  expect(reads).toBe(before);
});

test('capitals that find nothing are tried without, in slices too', async () => {
  expect(ranked(['Quit', 'Toggle word wrap'], 'Word wrap')).toEqual(['Toggle word wrap']);
  expect(ranked(['Quit', 'Open settings'], 'Setitngs')).toEqual(['Open settings']);
  expect(ranked(['readme'], 'READ', { caseSensitive: true })).toEqual([]);
  expect((await rankItemsAsync(paths, 'FILE-96')).length).toBe(rankItems(paths, 'file-96').length);
});

test.each([
  ['select all', 'Delete all', false],
  ['stop', 'Step over', false],
  ['import', 'Export', false],
  ['increase', 'Decrease', false],
  ['uninstall', 'Install', false],
  ['stash', 'Trash', false],
  ['node18', 'node16', false],
  ['selcet all', 'Delete all', false],
  ['selcet all', 'Select all', true],
  ['qiut', 'Quit', true],
  ['preferanses', 'Open preferences', true],
  ['windwo', 'closeWindow', true],
])('whether %j is a typo of %j: %s', (query, label, isFound) => {
  expect(ranked([label], query)).toEqual(isFound ? [label] : []);
});

test('a word of another item is no typo', () => {
  expect(ranked(['kubectl', 'kubectx'], 'kubectx')).toEqual(['kubectx']);
});
