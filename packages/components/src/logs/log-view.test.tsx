import { LogBuffer, type LogRecord, LogView, type LogViewProps } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

type Props = Partial<LogViewProps>;

async function show(lines: number | (string | LogRecord)[], props: Props = {}, capacity = 10) {
  const buffer = new LogBuffer({ capacity });
  const push = (count: number): void => {
    for (let line = 0; line < count; line++) buffer.push(`line ${buffer.total}`);
  };
  if (typeof lines === 'number') push(lines);
  else for (const line of lines) buffer.push(line);
  const view = (more: Props) => <LogView buffer={buffer} autoFocus scrollbar={false} {...props} {...more} />;
  const app = await renderTest(view({}), { columns: 32, rows: 4, alternateScreen: true });
  const add = async (count: number): Promise<void> => {
    push(count);
    await app.settle();
    await app.advance(50);
  };
  return { app, buffer, add, set: (more: Props) => app.rerender(view(more)) };
}

test('it follows new lines, and is idle in between', async () => {
  const { app, buffer, add } = await show(0);
  expect(app.lines()).toEqual(['  No lines yet', '', '', '  Following · 0 lines']);
  await add(25);
  expect(app.lines()).toEqual(['  line 22', '  line 23', '› line 24', '  Following · 10 lines']);
  expect(app.pendingTimers()).toBe(0);
  buffer.clear();
  await add(1);
  expect(app.lines()).toEqual(['› line 25', '', '', '  Following · 1 line']);
});

test('lines that come within a frame are drawn together', async () => {
  const { app, buffer } = await show(0);
  for (const line of 'abc') {
    buffer.push(line);
    await app.settle();
  }
  expect(app.lines().slice(0, 2)).toEqual(['› a', '']);
  await app.advance(20);
  expect(app.lines().slice(0, 3)).toEqual(['  a', '  b', '› c']);
});

test('Up stops following, the view stays on its lines as older ones go, and End follows again', async () => {
  const selected: unknown[] = [];
  const { app, add } = await show(10, { onSelect: ({ sequence }, index) => selected.push([sequence, index]) });
  await app.press('up');
  await add(4);
  expect(app.lines()).toEqual(['  line 7', '› line 8', '  line 9', '  10 lines']);
  await app.press('down');
  await add(20);
  expect(app.lines()).toEqual(['› line 24', '  line 25', '  line 26', '  10 lines']);
  await app.press('end');
  await add(1);
  expect(app.lines()).toEqual(['  line 32', '  line 33', '› line 34', '  Following · 10 lines']);
  expect(selected).toEqual([
    [8, 8],
    [9, 5],
    [33, 9],
  ]);
});

test('the wheel leaves the end and returns to it', async () => {
  const { app, add } = await show(10);
  await app.wheel('line 8', -1);
  await add(1);
  expect(app.lines()).toEqual(['  line 5', '  line 6', '  line 7', '  10 lines']);
  await app.wheel('line 6', 2);
  expect(app.lines()).toEqual(['  line 8', '  line 9', '› line 10', '  Following · 10 lines']);
  await app.wheel('line 8', -1);
  await app.press('end');
  expect(app.lines()[2]).toBe('› line 10');
  await app.press('f');
  await add(1);
  expect(app.lines()).toEqual(['  line 8', '  line 9', '› line 10', '  10 lines']);
});

test('a pause holds lines that the buffer has dropped, and they can still be filtered', async () => {
  const { app, add, set } = await show(10);
  await app.press('space');
  await add(100);
  expect(app.lines()).toEqual(['  line 7', '  line 8', '› line 9', '  Paused · 10 lines · 100 new']);
  await set({ query: '3' });
  expect(app.lines()[0]).toBe('› line 3');
  await app.press('space');
  expect(app.lines()).toEqual(['› line 103', '', '', '  Following · 1 of 10 lines']);
});

test.each<[Props, string[]]>([
  [{ query: 'disk' }, ['Disk full', 'disk']],
  [{ query: 'Disk' }, ['Disk full']],
  [{ query: 'DISK' }, ['Disk full', 'disk']],
  [{ query: 'disk', caseSensitive: true }, ['disk']],
  [{ query: 'disk', queryMode: 'exact' }, ['disk']],
  [{ query: 'dkfl', queryMode: 'fuzzy' }, ['Disk full']],
  [{ query: '(1.' }, ['took (1.5 s)']],
  [{ query: '31m' }, ['No matches']],
])('%j shows %j', async (props, shown) => {
  const { app } = await show(['Disk full', '\x1b[31mdi\x1b[0msk', 'took (1.5 s)'], { ...props, showStatus: false });
  expect(app.text().replace(/^../gm, '').split('\n')).toEqual(shown);
});

test('levels, times and matches are marked, and low levels can be left out', async () => {
  const records: LogRecord[] = [
    { level: 'debug', message: 'a', time: 1 },
    { level: 'error', message: '日本 b', time: 2 },
  ];
  const { app, set } = await show(records, { formatTime: (time) => `t${time}` });
  expect(app.lines().slice(0, 2)).toEqual(['  t1 DEBUG a', '› t2 ERROR 日本 b']);
  expect(app.cell(5, 1).color).toBe('red');
  await set({ minLevel: 'warn' });
  expect(app.lines().slice(0, 2)).toEqual(['› t2 ERROR 日本 b', '']);
  await set({ query: 'b' });
  expect([11, 16].map((x) => Boolean(app.cell(x, 0).underline))).toEqual([false, true]);
});

test('the selection stays on its line when the filter goes, and a double click activates', async () => {
  const opened: string[] = [];
  const { app, set } = await show(30, { onActivate: ({ message }) => opened.push(message) }, 100);
  await set({ query: '5' });
  await app.doubleClick('line 15');
  await set({ query: '' });
  expect([app.text().includes('› line 15'), opened]).toEqual([true, ['line 15']]);
});

test('a long line scrolls sideways', async () => {
  const { app } = await show(['0123456789'.repeat(4)]);
  expect(app.lines()[0]).toBe('› 01234567890123456789012345678…');
  await app.press('right', 'right');
  expect(app.lines()[0]).toBe('› 678901234567890123456789');
});

test('it survives having no room', async () => {
  const { app, add } = await show(5, { width: 0, height: 0 });
  await app.press('up', 'pageup', 'right');
  await add(20);
  expect(app.text()).toBe('');
});

test('a key that cannot move the selection brings it back into view', async () => {
  const buffer = new LogBuffer();
  for (let line = 0; line < 20; line++) buffer.push(`line ${line}`);
  const app = await renderTest(<LogView buffer={buffer} autoFocus scrollbar={false} />, {
    rows: 4,
    alternateScreen: true,
  });
  await app.press('home');
  await app.wheel({ x: 4, y: 1 }, 2);
  expect(app.text()).not.toContain('line 0');
  await app.press('up');
  expect(app.lines()[0]).toBe('› line 0');
});
