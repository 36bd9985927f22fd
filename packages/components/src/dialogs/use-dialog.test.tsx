import type { ReactNode } from 'react';
import { Box, Text, useInput } from 'tessera-tui';
import { type DialogControls, useDialog, useDialogResult } from 'tessera-tui/components';
import { type RenderTestOptions, renderTest, type TestApp } from 'tessera-tui/testing';

async function open<Value>(
  ask: (dialog: DialogControls) => Promise<Value>,
  options?: RenderTestOptions,
): Promise<{ app: TestApp; answer: Promise<Value>; dialog: DialogControls }> {
  const controls: DialogControls[] = [];
  function Asker(): ReactNode {
    controls.push(useDialog());
    return null;
  }
  const app = await renderTest(<Asker />, { columns: 24, rows: 6, alternateScreen: true, ...options });
  const answer = ask(controls[0]);
  await app.settle();
  return { app, answer, dialog: controls[0] };
}

test.each<[string[], boolean | undefined]>([
  [['enter'], true],
  [['right', 'enter'], false],
  [['n'], false],
  [['y'], true],
  [['escape'], undefined],
])('confirm: %j gives %s', async (keys, expected) => {
  const { app, answer } = await open((dialog) => dialog.confirm('Go on?', { title: 'Deploy' }));
  expect(app.text().trim().split('\n')).toEqual([
    '╭─ Deploy ─────────────╮',
    '│ Go on?               │',
    '│                      │',
    '│      ▌ Yes ▐  [ No ] │',
    '╰──────────────────────╯',
  ]);
  await app.press(...keys);
  expect([await answer, app.text()]).toEqual([expected, '']);
});

test('a dangerous confirm starts on No', async () => {
  const { app, answer } = await open((dialog) => dialog.confirm('Drop?', { danger: true }));
  await app.press('enter');
  expect(await answer).toBe(false);
});

test('dialogs stack, and each gets its own answer', async () => {
  const { app, answer, dialog } = await open(({ prompt }) =>
    prompt('Name?', { validate: (text) => (text ? undefined : 'Empty') }),
  );
  await app.press('enter');
  expect(app.text()).toContain('✗ Empty');
  const seen = dialog.alert('Note');
  await app.settle();
  await app.click('OK');
  await app.type('Ada\n');
  expect([await seen, await answer]).toEqual([true, 'Ada']);
});

test('select resolves with the value, for keys and for a click', async () => {
  const sizes = [
    { value: 0, label: 'none' },
    { value: 1, label: 'one' },
  ];
  const { app, answer, dialog } = await open(({ select }) => select('Size?', sizes, { defaultValue: 1 }));
  await app.press('up', 'enter');
  const side: Promise<'left' | 'right' | undefined> = dialog.select('Side?', ['left', 'right']);
  await app.settle();
  await app.click('right');
  expect([await answer, await side]).toEqual([0, 'right']);
});

test('autocomplete aborts and drops stale searches, shows errors, and Enter waits for the answer', async () => {
  const calls = new Map<string, { signal: AbortSignal; give: (found: string[]) => void; fail: (why: Error) => void }>();
  const { app, answer } = await open(
    ({ autocomplete }) =>
      autocomplete(
        'City?',
        (query, { signal }) => new Promise<string[]>((give, fail) => calls.set(query, { signal, give, fail })),
      ),
    { rows: 9 },
  );
  calls.get('')?.fail(new Error('Offline'));
  await app.settle();
  expect(app.text()).toContain('✗ Offline');
  await app.type('pa');
  calls.get('pa')?.give(['Paris', 'Parma']);
  calls.get('p')?.give(['Porto']);
  await app.settle();
  expect([calls.get('p')?.signal.aborted, app.text().match(/P\w+/g)]).toEqual([true, ['Paris', 'Parma']]);
  await app.type('d\n');
  calls.get('pad')?.give(['Padua', 'Padang']);
  await app.settle();
  await app.press('down', 'enter');
  expect(await answer).toBe('Padang');
});

test('autocomplete with a delay searches when the typing rests', async () => {
  const queries: string[] = [];
  const search = (query: string): string[] => {
    queries.push(query);
    return [];
  };
  const { app } = await open(({ autocomplete }) => autocomplete('City?', search, { delay: 100 }));
  for (const letter of 'abc') {
    await app.type(letter);
    await app.advance(60);
  }
  await app.advance(60);
  expect([queries, app.text().includes('No matches')]).toEqual([['', 'abc'], true]);
});

test('form checks its fields, and its result has their types', async () => {
  const { app, answer } = await open(
    ({ form }) =>
      form('Unit', {
        place: { defaultValue: '', required: true },
        rent: { defaultValue: 500, validate: (rent) => (rent > 0 ? undefined : 'Too low') },
        pets: { defaultValue: false },
        floor: { defaultValue: 'low', options: ['low', 'high'] },
      }),
    { rows: 10 },
  );
  await app.press('enter');
  expect(app.text()).toContain('Required');
  await app.type('Oslo');
  await app.press('tab', 'up', 'tab', 'space', 'tab', 'enter', 'down', 'enter', 'tab', 'enter');
  const values = await answer;
  const expected: typeof values = { place: 'Oslo', rent: 501, pets: true, floor: 'high' };
  expect(values).toEqual(expected);
  // @ts-expect-error The rent is a number.
  values?.rent satisfies string | undefined;
});

test('show resolves with what its component gives, also after the asker has gone', async () => {
  function AnyKey(): ReactNode {
    const { resolve } = useDialogResult<string>();
    useInput((input) => resolve(input));
    return <Text>Press a key</Text>;
  }
  const { app, answer } = await open(({ show }) => show<string>(<AnyKey />));
  await app.rerender(null);
  await app.press('k');
  expect([await answer, app.text()]).toEqual(['k', '']);
});

test('a signal and the end of the app cancel, and a dialog after the end does not hang', async () => {
  const controller = new AbortController();
  const { app, answer, dialog } = await open(({ confirm }) => confirm('One', { signal: controller.signal }));
  controller.abort();
  await app.settle();
  expect([await answer, app.text()]).toEqual([undefined, '']);
  const pending = dialog.prompt('Two');
  await app.press('ctrl+c');
  expect([await pending, await dialog.alert('Three')]).toEqual([undefined, undefined]);
});

test.each(['the backdrop', 'Yes'])(
  'a double click that opens a dialog does nothing to %s, under its second click',
  async (target) => {
    const answers: unknown[] = [];
    function App(): ReactNode {
      const dialog = useDialog();
      return <Box width={40} height={10} onClick={async () => answers.push(await dialog.confirm('Sure?'))} />;
    }
    const app = await renderTest(<App />, { columns: 40, rows: 10, alternateScreen: true });
    await app.click(1, 0);
    const place = target === 'Yes' ? app.find('Yes') : { x: 0, y: 0 };
    await app.press('n');
    await app.doubleClick(place);
    expect([app.text().includes('Sure?'), answers]).toEqual([true, [false]]);
    await app.advance(1000);
    await app.click(place);
    expect(answers).toEqual([false, target === 'Yes' ? true : undefined]);
  },
);
