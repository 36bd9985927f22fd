import { Text } from 'tessera-tui';
import { Button, Modal, Popover, Tooltip, useDialog, useToast } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

const ROWS = Array.from({ length: 20 }, (_, row) => `row${row}.`);
const LONG = ROWS.join('\n');
const content = (onPress) => (
  <>
    <Text>{LONG}</Text>
    <Button autoFocus onPress={onPress}>
      Go
    </Button>
  </>
);

async function open(show, alternateScreen = true) {
  let tools;
  function App({ children }) {
    tools = { dialog: useDialog(), toast: useToast() };
    return children;
  }
  const app = await renderTest(<App />, { columns: 40, rows: 10, alternateScreen });
  const shown = show(tools);
  await app.rerender(<App>{shown?.type ? shown : null}</App>);
  await app.advance(20);
  return app;
}

describe.each([true, false])('alternate screen: %s', (alternateScreen) => {
  test.each(
    Object.entries({
      alert: ({ dialog }) => dialog.alert(LONG),
      confirm: ({ dialog }) => dialog.confirm(LONG),
      prompt: ({ dialog }) => dialog.prompt(LONG),
      select: ({ dialog }) => dialog.select(LONG, ['a', 'b']),
      autocomplete: ({ dialog }) => dialog.autocomplete(LONG, () => ['a', 'b']),
      form: ({ dialog }) => dialog.form(LONG, { name: { defaultValue: '' } }),
      show: ({ dialog }) => dialog.show(content()),
      Modal: () => <Modal placement="top">{content()}</Modal>,
      Popover: () => <Popover anchor={{ x: 1, y: 1 }}>{content()}</Popover>,
      'modal Popover': () => (
        <Popover modal anchor={{ x: 1, y: 1 }}>
          {content()}
        </Popover>
      ),
      Tooltip: () => <Tooltip open text={LONG} />,
      toast: ({ toast }) => toast.push(LONG),
      'top toast': ({ toast }) => toast.push(LONG, { placement: 'top' }),
      'toast before another': ({ toast }) => [toast.push(LONG), toast.push('Saved')],
    }),
  )('a tall %s shows its start and a mark, and keys reach the rest', async (_name, show) => {
    const app = await open(show, alternateScreen);
    expect(app.text()).toContain(ROWS[0]);
    expect(app.text()).toMatch(/↓ (\d+ )?more|┃/);
    let seen = '';
    for (let page = 0; page < ROWS.length && !seen.includes(ROWS.at(-1)); page++) {
      seen += app.text();
      await app.press('alt+pagedown');
    }
    expect([ROWS.filter((row) => !seen.includes(row)), app.scrollback()]).toEqual([[], []]);
  });
});

test('the answers of a tall confirm stay in view', async () => {
  const app = await open(({ dialog }) => dialog.confirm(LONG));
  await app.press('down', 'right', 'right');
  expect(app.text()).toMatch(/^.*\n│ row1\.[^▌]*▌ +Yes/);
});

test('Enter shows a button that is out of view before it presses it', async () => {
  let presses = 0;
  const app = await open(() => <Modal>{content(() => presses++)}</Modal>);
  await app.press('enter');
  expect([presses, app.text()]).toEqual([0, expect.stringContaining('▌ Go ▐')]);
  await app.press('enter');
  expect(presses).toBe(1);
});

test('a toast stays while it is scrolled', async () => {
  const app = await open(({ toast }) => toast.push(LONG));
  await app.advance(3000);
  await app.press('pagedown');
  await app.advance(3000);
  expect(app.text()).toContain('↑ more');
  await app.advance(1100);
  expect(app.text()).toBe('');
});
