import type { ReactNode } from 'react';
import { Text } from 'tessera-tui';
import { Modal, type Toaster, type ToastPlacement, useToast } from 'tessera-tui/components';
import { type RenderTestOptions, renderTest, type TestApp } from 'tessera-tui/testing';

async function start(options?: RenderTestOptions, beside?: ReactNode): Promise<[TestApp, Toaster]> {
  const toasters: Toaster[] = [];
  function Pusher(): ReactNode {
    toasters.push(useToast());
    return beside ?? <Text>app</Text>;
  }
  const app = await renderTest(<Pusher />, { columns: 18, rows: 7, alternateScreen: true, ...options });
  return [app, toasters[0]];
}

test('toasts stack, outlive their component, and each goes in its own time', async () => {
  const [app, toast] = await start();
  toast.push('one', { status: 'success' });
  await app.settle();
  await app.advance(1000);
  await app.rerender(null);
  toast.push('two', { title: 'Oh', status: 'error' });
  await app.settle();
  expect(app.lines()).toEqual([
    '         ╭───────╮',
    '         │ ✓ one │',
    '         ╰───────╯',
    '         ╭───────╮',
    '         │ ✗ Oh  │',
    '         │   two │',
    '         ╰───────╯',
  ]);
  await app.advance(3000);
  expect([app.text().includes('one'), app.text().includes('two')]).toEqual([false, true]);
  await app.advance(1000);
  expect([app.text(), app.pendingTimers()]).toEqual(['', 0]);
});

test('lasting toasts go by id, by a click, or all at once', async () => {
  const [app, toast] = await start({ rows: 12 });
  const [first] = ['A', 'B', 'C', 'D'].map((name) => toast.push(name, { duration: 0 }));
  const shown = (): string => app.text().replace(/[^A-D]/g, '');
  await app.advance(60_000);
  toast.dismiss(first);
  await app.click('C');
  expect(shown()).toBe('BD');
  toast.clear();
  await app.settle();
  expect(shown()).toBe('');
});

test.each<[ToastPlacement, number, number]>([
  ['top-start', 4, 1],
  ['top', 9, 1],
  ['top-end', 14, 1],
  ['bottom-start', 4, 5],
  ['bottom', 9, 5],
  ['bottom-end', 14, 5],
])('of too many at %s, the latest shows at %i, %i', async (placement, x, y) => {
  const [app, toast] = await start();
  for (const message of ['aa', 'bb', 'cc', 'dd']) toast.push(message, { placement });
  await app.settle();
  expect(app.find('dd')).toEqual({ x, y });
});

test('a toast lies above a modal, and only in its own app', async () => {
  const [other] = await start();
  const [app, toast] = await start({ rows: 3 }, <Modal height={3} />);
  toast.push('over');
  await app.settle();
  expect([app.lines()[1], other.text()]).toEqual(['│       │ i over │', 'app']);
});

test('inline they grow the app up to the window, and leave nothing behind', async () => {
  const [app, toast] = await start({ alternateScreen: false, rows: 4, before: '$ run\r\n' });
  for (const message of ['a', 'b', 'c']) toast.push(message);
  await app.settle();
  expect(app.lines()).toEqual(['app    +2 earlier', '           ╭─────╮', '           │ i c │', '           ╰─────╯']);
  await app.advance(4000);
  expect([...app.scrollback(), app.text()]).toEqual(['$ run', 'app']);
});

test('inline, one that shows when the app ends is not left in the history', async () => {
  const [app, toast] = await start({ alternateScreen: false });
  toast.push('bye');
  await app.settle();
  await app.unmount();
  expect(app.text()).toBe('app');
});

test.each(['top', 'bottom-end'])('at %s each toast shows whole or is counted, at any height', async (placement) => {
  const [app, toast] = await start();
  const ids = [...'ABCDE'].map((name) => toast.push(name, { placement, duration: 0 }));
  for (const pushed of [5, 4, 3]) {
    for (const rows of [4, 6, 7, 15, 9, 8, 12]) {
      await app.resize(18, rows);
      const text = app.text();
      const shown = 3 * pushed <= rows ? pushed : Math.floor((rows - 1) / 3);
      expect([/[A-E]/g, /╭/g, /╰/g].map((part) => text.match(part).length)).toEqual([shown, shown, shown]);
      expect(Number(/\+(\d) earlier/.exec(text)?.[1] ?? 0)).toBe(pushed - shown);
    }
    toast.dismiss(pushed === 5 ? ids.shift() : ids.pop());
  }
});

test('where only the latest toast fits, its border counts the others', async () => {
  const [app, toast] = await start({ rows: 3 });
  for (const message of ['one', 'two', 'the latest']) toast.push(message);
  await app.settle();
  expect(app.lines().slice(0, 2)).toEqual([expect.stringContaining('+2 earlier'), '  │ i the latest │']);
});
