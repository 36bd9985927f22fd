import fc from 'fast-check';
import { Text } from 'tessera-tui';
import { Gauge, ProgressBar, Slider, Table } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';
import { runs } from '../../../../../test/support/runs.js';
import { sortRows } from './row-sort.js';
import { finish } from './steps.js';

function sorted(texts, column = {}) {
  const indexes = finish(sortRows(texts, { key: 'text', value: (text) => text, ...column }, 'ascending'));
  return texts.map((_, place) => texts[indexes[place]]);
}

test.each([
  [['0.9', '1.125', '1.25', '1.5']],
  [['-10', '−2.5', '-.5', '0', '+3', '1e2']],
  [['999.5', '1,000', '12,345.6', '1,000,000']],
  [['1,125', '1,25', '1,5', '1.000,5']],
  [['-$20.50', '$-3', '$3.10', '$3.9', '$1,200']],
  [['(1,200.00)', '(5.00)', '300.00', '1,000.00']],
  [['($20)', '$(3)', '$1']],
  [['(1.200,5)', '(3,25)', '1']],
  [['USD -3', 'USD 5.25', 'USD 5.5']],
  [['JDK 1.9', 'JDK 1.10']],
  [['-Infinity', '–7', '3', 'inf']],
  [['1.25 ms', '1.5 ms', '10 ms']],
  [['-9007199254740993', '-9007199254740992', '9007199254740992', '9007199254740993']],
  [['1.25', '1.5', 'n/a', '']],
  [['1.2', '1.2.3', '1.9', '1.10']],
  [['9.0.0.1', '10.0.0.2', '10.0.0.10', '192.168.100.200']],
  [['2025-12-31', '2026-01-02', '2026-01-10']],
  [['file9', 'file10']],
  [['BUG-9', 'BUG-10']],
])('%j is in order', (texts) => {
  expect(sorted(texts.toReversed())).toEqual(texts);
});

test('a column of versions says so', () => {
  expect(sorted(['1.10', '1.9'], { sortAs: 'version' })).toEqual(['1.9', '1.10']);
});

test('numbers as Intl writes them sort as the numbers do', () => {
  const locales = fc.constantFrom('en-US', 'en-IN', 'de-DE', 'de-CH', 'fr-FR', 'sv-SE', 'pt-BR');
  const styles = fc.constantFrom(
    {},
    { style: 'currency', currency: 'USD', currencyDisplay: 'narrowSymbol' },
    { signDisplay: 'always' },
  );
  const cents = fc.uniqueArray(fc.oneof(fc.integer({ min: -999, max: 999 }), fc.integer()));
  fc.assert(
    fc.property(locales, styles, cents, (locale, style, amounts) => {
      const { format } = new Intl.NumberFormat(locale, { ...style, minimumFractionDigits: 2 });
      const texts = (list) => list.map((amount) => format(amount / 100));
      expect(sorted(texts(amounts))).toEqual(texts(amounts.toSorted((a, b) => a - b)));
    }),
    runs(300),
  );
});

test.each([
  ['as text', {}],
  ['centred', { align: 'center', width: 10 }],
  ['in a narrow column', { width: 4 }],
  ['drawn by the column', { width: 4, render: ({ total }) => <Text>{total}</Text> }],
  ['with heat', { heat: { max: 1, background: true } }],
])('a number %s is whole, hidden or marked, at any width and offset', async (_, column) => {
  const rows = [{ name: 'invoice', total: -98765, note: 'paid in full' }];
  const columns = [{ key: 'name' }, { key: 'total', ...column }, { key: 'note' }];
  const app = await renderTest(<Table autoFocus header={false} rows={rows} columns={columns} />, {
    columns: 30,
    rows: 4,
    alternateScreen: true,
  });
  const seen = new Set();
  for (let width = 6; width < 22; width++) {
    await app.resize(width, 4);
    for (const key of ['right', 'right', 'right', 'right', 'left', 'left', 'left', 'left', 'left']) {
      await app.press(key);
      seen.add(/\S*\d\S*/.exec(app.lines()[0])?.[0] ?? '-98765');
    }
  }
  expect([...seen].filter((text) => text !== '-98765' && !text.includes('…'))).toEqual([]);
  expect(seen.size).toBeGreaterThan(1);
});

test.each(
  Object.entries({
    'the header of a Table': <Table rows={[]} columns={[{ key: 'name' }, { key: '98765' }]} />,
    'a Gauge': <Gauge value={0.5} label="98765" />,
    'a ProgressBar': <ProgressBar value={0.5} label="98765" />,
    'a Slider': <Slider value={98765} max={98765} />,
  }),
)('a number in %s is whole while it fits, and then marked', async (_, element) => {
  const app = await renderTest(element, { columns: 30, rows: 3, alternateScreen: true });
  for (let width = 29; width > 2; width--) {
    await app.resize(width, 3);
    expect(app.lines()[0]).toMatch(width > 12 ? /98765/ : /98765|…|^\D*$/);
  }
});

test('a range stays on its rows as others arrive', async () => {
  const table = (names) => (
    <Table
      autoFocus
      header={false}
      rows={[...names]}
      getKey={(name) => name}
      columns={[{ key: 'name', value: (name) => name }]}
    />
  );
  const app = await renderTest(table('abcd'));
  await app.press('down', 'shift+down');
  await app.rerender(table('yzabcd'));
  await app.press('y');
  expect(app.clipboard().trim()).toBe('b\nc');
});

test('a row that lacks a column shows nothing that objects inherit', async () => {
  const rows = [{ constructor: 'Lotus' }, {}];
  const app = await renderTest(<Table rows={rows} columns={[{ key: 'constructor' }]} />);
  expect(app.text()).toBe('  constructor\n› Lotus');
});
