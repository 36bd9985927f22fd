import { Inspector } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

test('keys and clicks expand and collapse', async () => {
  const app = await renderTest(<Inspector data={{ tags: ['a', { b: 1 }], ok: true }} autoFocus />, { rows: 5 });
  expect(app.lines()).toEqual(['› ▾ tags  [2]', '      0   a', '    ▸ 1   {1}', '    ok    true', '']);
  await app.click('▸');
  expect(app.lines()).toEqual(['  ▾ tags   [2]', '      0    a', '›   ▾ 1    {1}', '        b  1', '    ok     true']);
  await app.press('g', 'left');
  expect(app.text()).toBe('› ▸ tags   [2]\n    ok     true');
  await app.press('space');
  expect(app.text()).toContain('b  1');
});

test('the selection skips sections and separators, and a copy keeps the titles', async () => {
  const data = { Net: { port: 80 }, id: 7 };
  const app = await renderTest(<Inspector data={data} sections autoFocus />, { columns: 14, rows: 4 });
  await app.press('down', 'Y');
  expect(app.lines()).toEqual(['    id    7', '──────────────', 'Net', '›   port  80']);
  expect(app.clipboard()).toBe('id\t7\nNet\nport\t80');
});

test('a cycle ends, and maps and sets have children', async () => {
  const data = new Map<string, unknown>([['set', new Set([null])]]);
  data.set('self', data);
  const app = await renderTest(<Inspector data={data} defaultDepth={Number.POSITIVE_INFINITY} />);
  expect(app.text()).toBe('› ▾ set   [1]\n      0   null\n    self  (circular)');
});

describe('any value', () => {
  const show = async (data: unknown) =>
    renderTest(<Inspector data={data} defaultDepth={Number.POSITIVE_INFINITY} autoFocus />, { columns: 40, rows: 6 });
  const words = (text: string): string[] =>
    text.split('\n').map((line) => line.replace(/[\s›▸▾█│┃▀▄▁-▇]+/g, ' ').trim());

  test('a long one shows a page, and its last row opens the next', async () => {
    const app = await show(Buffer.alloc(50_000_000));
    await app.press('end');
    expect(words(app.text()).slice(-2)).toEqual(['9999 0', '… 49990000 more']);
    await app.press('right', 'end');
    expect(words(app.text()).slice(-2)).toEqual(['19999 0', '… 49980000 more']);
  });

  test('a sparse array shows what it has', async () => {
    const app = await show(Object.assign([], { 1: 'a', 4000000000: 'b' }));
    expect(words(app.text())).toEqual(['1 a', '4000000000 b']);
  });

  test('one without end is opened only so far, and hides nothing after it', async () => {
    const graph = Array.from({ length: 14 }, (): unknown[] => []);
    for (const node of graph) node.push(...graph);
    let deep = {};
    for (let level = 0; level < 100_000; level++) deep = { deep };
    const endless = (): object => new Proxy({ a: 0, b: 0 }, { get: endless });
    for (const value of [graph, deep, endless(), 'x'.repeat(100_000_000), 1n << 100_000_000n]) {
      const app = await show({ value, last: 1 });
      await app.press('end', 'y');
      expect(app.clipboard()).toBe('last\t1');
    }
  });

  test('getters and proxies are read, and what they throw shows', async () => {
    const { proxy: revoked, revoke } = Proxy.revocable({}, {});
    revoke();
    const app = await show({
      get good() {
        return new Proxy({ a: 1 }, {});
      },
      get bad() {
        throw new Error('No');
      },
      revoked,
    });
    expect(words(app.text())).toEqual([
      'good {1}',
      'a 1',
      'bad (threw: No)',
      expect.stringMatching(/^revoked \(threw/),
    ]);
  });

  test('code that never returns is stopped', async () => {
    const spin = (): never => {
      for (;;);
    };
    const data = { plain: 1, proxy: new Proxy({}, { ownKeys: spin }) };
    const app = await show(Object.defineProperty(data, 'slow', { get: spin, enumerable: true }));
    expect(words(app.text())).toEqual(['plain 1', 'proxy (proxy, not read)', 'slow (getter, not read)']);
  });
});

test('a value without keys does not pass for an empty object', async () => {
  const data = { a: new URLSearchParams('q=1&q=2'), b: new Headers({ etag: 'x' }), c: Promise.resolve(), d: -0, e: {} };
  const app = await renderTest(<Inspector data={data} />);
  expect(app.text().replace(/\s+/g, ' ')).toBe('› ▾ a {2} q 1 q 2 ▾ b {1} etag x c Promise d -0 e {0}');
});

test('the selection stays on its member of a set', async () => {
  const app = await renderTest(<Inspector data={new Set('ab')} autoFocus />);
  await app.press('down');
  await app.rerender(<Inspector data={new Set('zab')} autoFocus />);
  expect(app.text()).toMatch(/› +2 +b/);
});
