import { useRef, useState } from 'react';
import { Box, Portal, Text, useApp, useDrag, useHover, useInput, useMouse, usePress } from 'tessera-tui';
import { renderTest } from 'tessera-tui/testing';

const fullscreen = { columns: 20, rows: 6, alternateScreen: true };
let log;
beforeEach(() => {
  log = [];
});
const note = (name) => (event) => void log.push(`${name} ${event.type}`);

test('a click bubbles, with positions relative to each element, until it is stopped', async () => {
  const at = (name, stop) => (event) => {
    log.push(`${name} ${event.localX},${event.localY} of ${event.x},${event.y} on ${event.target.id}`);
    if (stop) event.stopPropagation();
  };
  const app = await renderTest(
    <Box onClick={at('outer')} padding={1}>
      <Box onClick={at('middle', true)} paddingLeft={2}>
        <Text id="t" onClick={at('text')}>
          hello
        </Text>
      </Box>
    </Box>,
    fullscreen,
  );
  await app.click(4, 1);
  expect(log).toEqual(['text 1,0 of 4,1 on t', 'middle 3,0 of 4,1 on t']);
});

test('the topmost element is hit, through zIndex, clips, scrolling, portals and nested Text', async () => {
  const label = (name, props) => (
    <Text onClick={() => log.push(name)} {...props}>
      {name}
    </Text>
  );
  const app = await renderTest(
    <Box flexDirection="column" onClick={() => log.push('^')}>
      <Box>
        {label('raised', { zIndex: 1 })}
        {label('cover', { position: 'absolute' })}
      </Box>
      <Box height={1} flexDirection="column" overflow="scroll" scrollTop={1}>
        {label('above')}
        {label('shown')}
        {label('below')}
      </Box>
      <Box height={1} />
      <Text>plain {label('span')}</Text>
      <Box overflow="hidden" height={0}>
        <Portal justifyContent="flex-end">{label('portal')}</Portal>
      </Box>
    </Box>,
    fullscreen,
  );
  for (const place of [{ x: 0, y: 0 }, { x: 0, y: 1 }, { x: 0, y: 2 }, 'plain', 'span', 'portal'])
    await app.click(place);
  expect(log.join(' ')).toBe('raised ^ shown ^ ^ ^ span ^ portal ^');
});

test('clicks are counted, until they are too far apart in time', async () => {
  const count = (event) => log.push(`${event.type} ${event.clickCount}`);
  const app = await renderTest(
    <Text onClick={count} onDoubleClick={count} onContextMenu={count}>
      target
    </Text>,
    fullscreen,
  );
  await app.doubleClick('target');
  await app.click('target');
  await app.advance(600);
  await app.click('target');
  await app.click('target', { button: 'right' });
  expect(log).toEqual(['click 1', 'click 2', 'doubleclick 2', 'click 3', 'click 1', 'contextmenu 1']);
});

test('a press that ends elsewhere is no click, and a disabled element takes none', async () => {
  const app = await renderTest(
    <Box gap={1}>
      <Text onClick={note('a')} onMouseDown={note('a')}>
        a
      </Text>
      <Text onClick={note('b')} onMouseUp={note('b')}>
        b
      </Text>
      <Box disabled onClick={note('c')}>
        <Text onMouseDown={note('c')}>c</Text>
      </Box>
    </Box>,
    fullscreen,
  );
  await app.drag('a', 'b');
  await app.click('c');
  expect(log).toEqual(['a down', 'b up']);
});

test('enter and leave follow the pointer, and what moves beneath it', async () => {
  const hover = (name) => ({ onMouseEnter: note(name), onMouseLeave: note(name) });
  const view = (marginLeft) => (
    <Box width={10} {...hover('box')}>
      <Text marginLeft={marginLeft} {...hover('a')}>
        aa
      </Text>
    </Box>
  );
  const app = await renderTest(view(0), fullscreen);
  await app.mouseMove(0, 0);
  await app.mouseMove(1, 0);
  await app.rerender(view(5));
  await app.mouseMove(15, 3);
  expect(log).toEqual(['box enter', 'a enter', 'a leave', 'box leave']);
});

test('a drag stays with its element, and is no click', async () => {
  function Handle() {
    const ref = useRef(null);
    const { isDragging, deltaX, deltaY } = useDrag(ref, (event) => log.push(event.phase));
    return (
      <Text ref={ref} onClick={note('handle')}>
        {isDragging ? `by ${deltaX},${deltaY}` : 'rest'}
      </Text>
    );
  }
  const app = await renderTest(<Handle />, fullscreen);
  await app.mouseDown(1, 0);
  await app.mouseMove(9, 4);
  expect(app.text()).toBe('by 8,4');
  await app.mouseUp(9, 4);
  expect([app.text(), log]).toEqual(['rest', ['start', 'move', 'end']]);
});

test('useHover and usePress give the states of a button', async () => {
  function Button({ disabled }) {
    const ref = useRef(null);
    const isHovered = useHover(ref);
    const isPressed = usePress(ref, note('button'));
    return (
      <Box ref={ref} disabled={disabled} width={10}>
        <Text>{isPressed ? 'pressed' : isHovered ? 'hovered' : 'idle'}</Text>
      </Box>
    );
  }
  const app = await renderTest(<Button />, fullscreen);
  const states = [];
  for (const [action, x] of [
    ['mouseMove', 1],
    ['mouseDown', 1],
    ['mouseUp', 1],
    ['mouseMove', 15],
  ]) {
    await app[action](x, 0);
    states.push(app.text());
  }
  await app.rerender(<Button disabled />);
  await app.mouseDown(1, 0);
  expect([...states, app.text(), ...log]).toEqual(['hovered', 'pressed', 'hovered', 'idle', 'idle', 'button click']);
});

test('useMouse hears the whole window', async () => {
  function App() {
    useMouse((event) => log.push(`${event.type} ${event.x},${event.y}${event.ctrl ? ' ctrl' : ''}`));
    return null;
  }
  const app = await renderTest(<App />, fullscreen);
  await app.mouseMove(3, 4);
  await app.click(3, 4, { ctrl: true });
  expect(log).toEqual(['move 3,4', 'down 3,4 ctrl', 'up 3,4 ctrl', 'click 3,4 ctrl']);
});

test('inline, the mouse can be switched on, and follows the app as the screen scrolls', async () => {
  function App() {
    const [rows, setRows] = useState(1);
    const { setMouse } = useApp();
    useInput((input) => (input === 'm' ? setMouse(true) : setRows(4)));
    return (
      <>
        <Text>{'\n'.repeat(rows - 1)}filler</Text>
        <Text onClick={(event) => log.push(event.y)}>button</Text>
      </>
    );
  }
  const app = await renderTest(<App />, { rows: 6, before: 'one\ntwo\nthree\n', mouse: false });
  await app.click('button');
  await app.press('m');
  await app.click('button');
  await app.press('g');
  await app.click('button');
  expect(log).toEqual([1, 4]);
});
