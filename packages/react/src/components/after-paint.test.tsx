import { createRef, type ReactNode } from 'react';
import { Box, type Cells, type DOMElement, renderToString, Text, useReducedMotion } from 'tessera-tui';
import { renderTest } from 'tessera-tui/testing';

const filtered = (afterPaint: (cells: Cells) => void, text: ReactNode, width = 6): ReactNode => (
  <Box>
    <Box width={width} afterPaint={afterPaint}>
      <Text>{text}</Text>
    </Box>
    <Text>|</Text>
  </Box>
);

test('afterPaint reads and sets characters, colours and attributes', async () => {
  let seen: unknown[] = [];
  const change = (cells: Cells): void => {
    seen = [cells.char(0, 0), cells.char(2, 0), cells.color(0, 0), cells.has(0, 0, 'bold'), cells.isBlank(3, 0)];
    cells.setColor(4, 0, 'accent.primary');
    cells.setChar(4, 0, 'e\u0301');
    cells.set(4, 0, 'underline', true);
    cells.set(0, 0, 'bold', false);
    cells.setBackgroundColor(0, 0, 0x445566);
    cells.setBackgroundColor(4, 0, cells.backgroundColor(4, 0));
  };
  const text = (
    <Text bold color="#112233">
      a日
    </Text>
  );
  const app = await renderTest(filtered(change, text));
  expect(seen).toEqual(['a', '', 0x112233, true, true]);
  expect([app.cell(0, 0), app.cell(4, 0)]).toMatchObject([
    { bold: false, backgroundColor: '#445566' },
    { char: 'e\u0301', color: 'cyan', underline: true, backgroundColor: undefined },
  ]);
});

test.each<[string, (cells: Cells) => void, string]>([
  ['its first half is replaced', (cells) => cells.setChar(0, 0, 'x'), 'x 本語|'],
  ['its second half is replaced', (cells) => cells.setChar(1, 0, 'x'), ' x本語|'],
  ['another lands across two', (cells) => cells.setChar(1, 0, '界'), ' 界 語|'],
  ['one is set in the last column', (cells) => cells.setChar(5, 0, '界'), '日本  |'],
  ['a half is copied alone', (cells) => cells.copy(5, 0, cells, 0, 0), '日本  |'],
])('no wide character is cut when %s', async (_name, change, row) => {
  expect((await renderTest(filtered(change, '日本語'))).text()).toBe(row);
});

test('controls, places outside the box and writes after the call do nothing', async () => {
  let kept: Cells | undefined;
  const app = await renderTest(
    filtered((cells) => {
      kept = cells;
      cells.setChar(0, 0, '\x07');
      for (const x of [-1, 6, Number.NaN]) cells.setChar(x, 0, 'x');
    }, 'abc'),
  );
  expect(app.text()).toBe(' bc   |');
  expect(kept?.char(1, 0)).toBe(' ');
});

test('a change in one row shows in the row that a filter moves it to', async () => {
  const raise = (cells: Cells): void => cells.copy(0, 0, cells, 0, 1);
  const view = (last: string): ReactNode => (
    <Box flexDirection="column" afterPaint={raise}>
      <Text>a</Text>
      <Text>{last}</Text>
    </Box>
  );
  const app = await renderTest(view('b'));
  await app.rerender(view('c'));
  expect(app.text()).toBe('c\nc');
});

test('repaint runs the filter again, and is harmless once the box has gone', async () => {
  const ref = createRef<DOMElement>();
  let char = 'a';
  const app = await renderTest(<Box ref={ref} height={1} afterPaint={(cells) => cells.setChar(0, 0, char)} />);
  const element = ref.current;
  char = 'b';
  element?.repaint();
  await app.settle();
  expect(app.text()).toBe('b');
  await app.rerender(null);
  element?.repaint();
  await app.settle();
  expect(app.text()).toBe('');
});

test('motion is reduced by the option, the variable, a screen reader and plain output', async () => {
  const Motion = (): ReactNode => <Text>{useReducedMotion() ? 'still' : 'moving'}</Text>;
  const env = { TESSERA_REDUCED_MOTION: '1' };
  const shown = [];
  for (const options of [
    {},
    { env, reducedMotion: false },
    { env },
    { reducedMotion: true },
    { isScreenReaderEnabled: true },
  ])
    shown.push((await renderTest(<Motion />, options)).text());
  expect(shown).toEqual(['moving', 'moving', 'still', 'still', 'still']);
  expect(renderToString(<Motion />)).toBe('still');
});
