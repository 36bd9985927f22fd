import { jest } from '@jest/globals';
import { type SearchItem, SearchPalette } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

const FRUIT: SearchItem[] = [
  { label: 'lemon', group: 'Citrus', description: 'sour' },
  { label: 'melon', group: 'Other', aliases: ['cantaloupe'] },
  { label: 'lime', group: 'Citrus', disabled: true },
  { label: 'açaí', group: 'Other', hint: 'new' },
];
const SIZE = { columns: 20, rows: 10 };
const rowsOf = (app: { text(): string }): string[] => app.text().split('\n').slice(2);

test('groups show until there is a query, and then the best match is first', async () => {
  const app = await renderTest(<SearchPalette items={FRUIT} autoFocus />, SIZE);
  expect(app.text().split('\n')).toEqual([
    '/ Search…        4/4',
    '────────────────────',
    'Citrus',
    '› lemon  sour',
    '  lime',
    '',
    'Other',
    '  melon',
    '  açaí          new',
  ]);
  await app.type('me');
  expect(app.lines()[0]).toBe('/ me             2/4');
  expect(rowsOf(app)).toEqual(['› melon', '  lime']);
  expect([app.cell(3, 2).underline, app.cell(4, 2).underline].map(Boolean)).toEqual([true, false]);
});

test.each([
  ['canta', '› melon'],
  ['acai', '› açaí          new'],
  ['lemun', '› lemon  sour'],
  ['Lemon', '› lemon  sour'],
])('%s finds what it should', async (query, row) => {
  const app = await renderTest(<SearchPalette items={FRUIT} defaultQuery={query} autoFocus />, SIZE);
  expect(rowsOf(app)).toEqual([row]);
});

test('keys skip headers and disabled items, and report indexes of the items', async () => {
  const [onSelect, onActivate, onHighlight, onNoMatch] = [jest.fn(), jest.fn(), jest.fn(), jest.fn()];
  const handlers = { onSelect, onActivate, onHighlight, onNoMatch };
  const app = await renderTest(<SearchPalette items={FRUIT} autoFocus {...handlers} />, SIZE);
  await app.press('down', 'ctrl+n', 'enter');
  await app.type('jk\n');
  expect(onSelect.mock.calls.map(([, index]) => index)).toEqual([1, 3]);
  expect(onActivate.mock.calls).toEqual([[FRUIT[3], 3]]);
  expect(onHighlight.mock.calls.map(([, index]) => index)).toEqual([0, 1, 3, -1]);
  expect(onNoMatch.mock.calls).toEqual([['jk']]);
});

test('a double click chooses, and typing goes on after it', async () => {
  const onActivate = jest.fn();
  const app = await renderTest(<SearchPalette items={FRUIT} autoFocus onActivate={onActivate} />, SIZE);
  await app.doubleClick('melon');
  expect(onActivate.mock.calls).toEqual([[FRUIT[1], 1]]);
  await app.type('le');
  expect(rowsOf(app)[0]).toBe('› lemon  sour');
});

test('the selection stays on its item when better matches arrive', async () => {
  const palette = (items: string[]) => <SearchPalette items={items} defaultQuery="a" autoFocus />;
  const app = await renderTest(palette(['ab', 'abc']), SIZE);
  await app.press('down');
  await app.rerender(palette(['ab', 'abc', 'a']));
  expect(rowsOf(app)).toEqual(['  a', '  ab', '› abc']);
  await app.rerender(palette(['x', 'abc', 'a', 'y']));
  expect(rowsOf(app)).toEqual(['  a', '› abc']);
});

test('defaultSelectedIndex holds until the query changes', async () => {
  const app = await renderTest(<SearchPalette items={['a', 'ab']} defaultSelectedIndex={1} autoFocus />, SIZE);
  expect(rowsOf(app)).toEqual(['  a', '› ab']);
  await app.type('a');
  expect(rowsOf(app)).toEqual(['› a', '  ab']);
});

test.each([
  ['right', false, ['› a  one two three…']],
  ['above', false, ['  one two three fo…', '› a']],
  ['below', true, ['› a', '  one two three', '  four five']],
] as const)('a description can go %s', async (placement, wraps, rows) => {
  const items = [{ label: 'a', description: 'one two three four five' }];
  const palette = <SearchPalette items={items} descriptionPlacement={placement} wrapDescriptions={wraps} />;
  expect(rowsOf(await renderTest(palette, SIZE))).toEqual(rows);
});

describe('in a long list', () => {
  const items = [...Array.from({ length: 30_000 }, (_, n) => `src/alpha/${n}.ts`), 'a', 'zebra'];

  test('Enter that comes with the query waits for the best match', async () => {
    const onActivate = jest.fn();
    const app = await renderTest(<SearchPalette items={items} autoFocus onActivate={onActivate} />, SIZE);
    await app.send('a\r');
    await app.waitFor(() => onActivate.mock.calls.length > 0, 30_000);
    expect(onActivate.mock.calls).toEqual([['a', 30_000]]);
  });

  test('nothing that an earlier query found is drawn or chosen', async () => {
    const onActivate = jest.fn();
    const drawn = new Set<string>();
    const palette = (query: string) => (
      <SearchPalette
        {...{ items, query, onActivate }}
        autoFocus
        renderItem={(item) => {
          drawn.add(`${query} ${item}`);
          return item;
        }}
      />
    );
    const app = await renderTest(palette('alpha'), SIZE);
    await app.rerender(palette('z'));
    await app.press('enter');
    await app.waitFor(() => onActivate.mock.calls.length > 0, 30_000);
    expect([...drawn].filter((row) => row.startsWith('z'))).toEqual(['z zebra']);
    expect(onActivate.mock.calls).toEqual([['zebra', 30_001]]);
  });
});

test('a disabled palette takes neither keys nor clicks', async () => {
  const onActivate = jest.fn();
  const app = await renderTest(<SearchPalette items={['a', 'b']} autoFocus disabled onActivate={onActivate} />, SIZE);
  await app.type('b\n');
  await app.doubleClick(2, 3);
  expect([rowsOf(app), onActivate.mock.calls]).toEqual([['› a', '  b'], []]);
});

test('it survives no room, wide text and line breaks', async () => {
  const items = ['日本語 👩‍🚀', 'a\nb'];
  const app = await renderTest(<SearchPalette items={items} autoFocus width={0} height={0} />, {
    ...SIZE,
    alternateScreen: true,
  });
  await app.rerender(<SearchPalette items={items} autoFocus defaultSelectedIndex={Number.NaN} />);
  await app.resize(1, 1);
  await app.resize(20, 10);
  expect(rowsOf(app)).toEqual(['› 日本語 👩‍🚀', '  a b']);
});

test('a screen reader hears the query, the count and the selection', async () => {
  const palette = <SearchPalette items={['one', 'two']} defaultQuery="tw" autoFocus aria-label="Number" />;
  const app = await renderTest(palette, { isScreenReaderEnabled: true });
  expect(app.text()).toContain('textbox: Number: tw 1/2');
  expect(app.text()).toContain('option: (selected) two');
});

test.each([undefined, 3])('under a description, the mark is beside the label (itemHeight %s)', async (itemHeight) => {
  const items = [{ label: 'lemon', description: 'sour' }];
  const app = await renderTest(<SearchPalette {...{ items, itemHeight }} descriptionPlacement="above" />, SIZE);
  expect(rowsOf(app)).toEqual(['  sour', '› lemon']);
});
