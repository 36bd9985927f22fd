import { type ReactNode, useState } from 'react';
import { Box, Text, useInput } from 'tessera-tui';
import { Modal, type ModalProps } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

const SCREEN = { columns: 20, rows: 5, alternateScreen: true };

function Stop({ name, autoFocus }: { name: string; autoFocus?: boolean }): ReactNode {
  const [mark, setMark] = useState(' ');
  return (
    <Box focusable autoFocus={autoFocus} onFocus={() => setMark('*')} onBlur={() => setMark(' ')}>
      <Text>{mark + name}</Text>
    </Box>
  );
}

function Opener({ shortcut = 'o', ...props }: ModalProps & { shortcut?: string }): ReactNode {
  const [open, setOpen] = useState(false);
  useInput((input) => input === shortcut && setOpen(true));
  return <Modal open={open} onClose={() => setOpen(false)} width={12} {...props} />;
}

test.each(['inverse', 'underline', 'strikethrough'])(
  'the spaces of %s text are dimmed like its letters',
  async (mark) => {
    const app = await renderTest(
      <>
        <Text {...{ [mark]: true }}>a b</Text>
        <Modal />
      </>,
      { ...SCREEN, rows: 9 },
    );
    const [letter, space] = [app.cell(0, 0), app.cell(1, 0)];
    expect([space[mark], space.color]).toEqual([letter[mark], letter.color]);
    expect(space[mark]).toBeTruthy();
  },
);

test('it dims the app, holds the focus, and gives it back at Escape', async () => {
  const app = await renderTest(
    <>
      <Stop name="a" />
      <Stop name="b" autoFocus />
      <Opener title="Hi">
        <Stop name="x" />
        <Stop name="y" />
        <Text>z</Text>
      </Opener>
    </>,
    SCREEN,
  );
  const plain = app.cell(1, 0).color;
  await app.press('o', 'tab', 'tab', 'tab');
  expect(app.lines()).toEqual([
    ' a  ╭─ Hi ─────╮',
    ' b  │  x       │',
    '    │ *y       │',
    '    │ z        │',
    '    ╰──────────╯',
  ]);
  expect(app.cell(1, 0).color).not.toEqual(plain);
  await app.press('escape');
  expect(app.text()).toBe(' a\n*b');
  expect(app.cell(1, 0).color).toEqual(plain);
});

test('a click outside closes it, and no click reaches the widgets around it', async () => {
  const heard: string[] = [];
  const note = ({ type }: { type: string }): void => void heard.push(type);
  const app = await renderTest(
    <Box height={5} onClick={note} onMouseDown={note} onDoubleClick={note} onWheel={note} onDrag={note}>
      <Opener>
        <Text>inside</Text>
      </Opener>
    </Box>,
    SCREEN,
  );
  await app.press('o');
  await app.doubleClick('inside');
  await app.wheel('inside', 1);
  await app.drag('inside', { x: 0, y: 0 });
  expect(app.text()).toContain('inside');
  await app.click(0, 0);
  expect([app.text(), heard]).toEqual(['', []]);
});

test('Escape closes one modal at a time, the latest first', async () => {
  const app = await renderTest(
    <Opener>
      <Text>first</Text>
      <Opener shortcut="p">
        <Text>second</Text>
      </Opener>
    </Opener>,
    SCREEN,
  );
  await app.press('p', 'o');
  expect(app.text()).toContain('first');
  await app.press('p');
  expect(app.text()).toContain('second');
  await app.press('escape');
  expect(app.text()).toContain('first');
  await app.press('escape');
  expect(app.text()).toBe('');
});

test('a local modal is centred in the box around it', async () => {
  const app = await renderTest(
    <Box marginLeft={10} width={10} height={3}>
      <Modal scope="local">
        <Text>ok</Text>
      </Modal>
    </Box>,
    SCREEN,
  );
  expect(app.lines()).toEqual(['            ╭────╮', '            │ ok │', '            ╰────╯', '', '']);
});

test('inline it adds the rows that it needs, and takes them away again', async () => {
  const app = await renderTest(
    <>
      <Text>app</Text>
      <Opener>
        <Text>hello</Text>
      </Opener>
    </>,
    { columns: 20, rows: 5, before: '$ run\r\n' },
  );
  await app.press('o');
  expect(app.lines()).toEqual(['$ run', 'app ╭──────────╮', '    │ hello    │', '    ╰──────────╯', '']);
  await app.press('escape');
  expect(app.text()).toBe('$ run\napp');
});

test('inline, one that is taller than the window scrolls inside and stays out of the scrollback', async () => {
  const screen = (rows: number): ReactNode => (
    <>
      <Text>{Array.from({ length: rows }, (_, row) => `r${row}`).join('\n')}</Text>
      <Opener>
        <Text>{'A\nB\nC\nD\nE\nF'}</Text>
      </Opener>
    </>
  );
  const app = await renderTest(screen(2), { columns: 20, rows: 4 });
  await app.press('o', 'pagedown');
  await app.rerender(screen(7));
  expect(app.lines()).toEqual(['r3  ╭───↑ more─╮', 'r4  │ B        │', 'r5  │ C        │', 'r6  ╰───↓ more─╯']);
  await app.press('escape');
  expect([...app.scrollback(), ...app.lines()]).toEqual(['r0', 'r1', 'r2', 'r3', 'r4', 'r5', 'r6']);
});
