import { type ReactNode, useRef, useState } from 'react';
import { Box, type DOMElement, Text, useInput, useKeymap } from 'tessera-tui';
import { Modal, type Placement, Popover, type PopoverProps } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

const SCREEN = { columns: 24, rows: 9, alternateScreen: true };

function Anchored({ x = 8, y = 4, ...props }: Partial<PopoverProps> & { x?: number; y?: number }): ReactNode {
  const anchor = useRef<DOMElement>(null);
  const [open, setOpen] = useState(props.open ?? true);
  useInput((input) => input === 'o' && setOpen(true));
  return (
    <>
      <Box ref={anchor} autoFocus marginLeft={x} marginTop={y} width={9}>
        <Text>[anchor!]</Text>
      </Box>
      <Popover anchor={anchor} onClose={() => setOpen(false)} {...props} open={open}>
        {props.children ?? <Text>*</Text>}
      </Popover>
    </>
  );
}

test.each<[Placement, number, number]>([
  ['bottom-start', 8, 5],
  ['bottom', 10, 5],
  ['top-end', 12, 1],
  ['left', 3, 3],
  ['right-start', 17, 4],
  ['right-end', 17, 2],
])('%s puts its corner at %i, %i', async (placement, x, y) => {
  const app = await renderTest(<Anchored placement={placement} />, SCREEN);
  expect(app.find('╭')).toEqual({ x, y });
});

test('it keeps its offset, flips where there is no room, and stays in the window', async () => {
  const app = await renderTest(<Anchored offset={1} y={0} />, SCREEN);
  expect(app.find('╭')).toEqual({ x: 8, y: 2 });
  await app.rerender(<Anchored offset={1} y={6} x={22} />);
  expect(app.find('╭')).toEqual({ x: 19, y: 2 });
  await app.rerender(<Anchored y={7} x={22} flip={false} clamp={false} />);
  expect(app.find('╭')).toEqual({ x: 22, y: 8 });
  await app.rerender(<Anchored anchor={{ x: Number.NaN, y: 1 }} offset={Number.NaN} />);
  expect(app.find('╭')).toEqual({ x: 0, y: 2 });
});

test('the one frame that opens it has it in place, as wide as its anchor', async () => {
  let frames = 0;
  const app = await renderTest(<Anchored open={false} matchWidth y={7} />, { ...SCREEN, onRender: () => frames++ });
  frames = 0;
  await app.press('o');
  expect(app.lines().slice(4, 8)).toEqual([
    '        ╭───────╮',
    '        │ *     │',
    '        ╰───────╯',
    '        [anchor!]',
  ]);
  expect(frames).toBe(1);
});

test.each(['root', 'local'] as const)('in the %s scope it follows an anchor that scrolls', async (scope) => {
  const screen = (scrollTop: number): ReactNode => (
    <Box marginTop={1} height={8} overflow="scroll" scrollTop={scrollTop} flexDirection="column">
      <Box height={20} flexDirection="column">
        <Anchored scope={scope} y={3} />
      </Box>
    </Box>
  );
  const app = await renderTest(screen(0), SCREEN);
  await app.rerender(screen(2));
  expect([app.find('[anchor').y, app.find('╭').y]).toEqual([2, 3]);
});

test("Escape closes it before the app's own binding hears of it, and so does a click outside", async () => {
  let quits = 0;
  function App(): ReactNode {
    useKeymap({ quit: { keys: 'escape', run: () => quits++ } });
    return <Anchored open={false} />;
  }
  const app = await renderTest(<App />, SCREEN);
  await app.press('o', 'escape');
  expect([app.text().includes('*'), quits]).toEqual([false, 0]);
  await app.press('o');
  await app.click('*');
  expect(app.text()).toContain('*');
  await app.click(0, 0);
  expect(app.text()).not.toContain('*');
});

test('a modal that is opened in it lies above it', async () => {
  const app = await renderTest(
    <Anchored y={2}>
      <Text>under</Text>
      <Modal>
        <Text>this lies over it</Text>
      </Modal>
    </Anchored>,
    SCREEN,
  );
  expect(app.lines()[4]).toBe('│ this lies over it    │');
});

test('inline it grows the app, but flips in one that fills the window', async () => {
  const app = await renderTest(<Anchored x={0} y={0} />, { columns: 24, rows: 5 });
  expect(app.lines()).toEqual(['[anchor!]', '╭───╮', '│ * │', '╰───╯', '']);
  await app.rerender(<Anchored x={0} y={7} />);
  expect([...app.scrollback(), ...app.lines()]).toEqual(['', '', '', '', '╭───╮', '│ * │', '╰───╯', '[anchor!]']);
});
