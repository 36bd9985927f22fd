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
