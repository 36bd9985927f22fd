import { createRef, useRef, useState } from 'react';
import { Box, Text, useScroll } from 'tessera-tui';
import { renderTest } from 'tessera-tui/testing';

const fullscreen = { columns: 20, rows: 10, alternateScreen: true };
const rows = (prefix, count) =>
  Array.from({ length: count }, (_, index) => (
    <Text key={prefix + index}>
      {prefix}
      {index}
    </Text>
  ));
const Scroller = (props) => <Box flexDirection="column" height={4} flexShrink={0} overflow="scroll" {...props} />;
const shown = (app) => app.text().replaceAll('\n', ' ');

test('the wheel scrolls the innermost box that can move, unless it is stopped', async () => {
  const view = (onWheel) => (
    <Scroller height={5}>
      <Scroller onWheel={onWheel}>{rows('in', 6)}</Scroller>
      {rows('out', 9)}
    </Scroller>
  );
  const app = await renderTest(
    view((event) => event.stopPropagation()),
    fullscreen,
  );
  await app.wheel({ x: 0, y: 0 }, 1);
  expect(shown(app)).toBe('in0 in1 in2 in3 out0');
  await app.rerender(view());
  await app.wheel({ x: 0, y: 0 }, 1);
  expect(shown(app)).toBe('in2 in3 in4 in5 out0');
  await app.wheel({ x: 0, y: 0 }, 1);
  expect(shown(app)).toBe('in5 out0 out1 out2 out3');
});

test('Shift turns the wheel sideways', async () => {
  const app = await renderTest(
    <Box width={4} overflow="scroll">
      <Text flexShrink={0}>abcdefghij</Text>
    </Box>,
    fullscreen,
  );
  await app.wheel('abcd', 1, { shift: true });
  expect(app.text()).toBe('defg');
});

test('a box sticks to the end until the user scrolls away, and again once they are back', async () => {
  const view = (count) => <Scroller stickToEnd>{rows('', count)}</Scroller>;
  const app = await renderTest(view(2), fullscreen);
  const states = [];
  for (const [notches, count] of [
    [0, 10],
    [-1, 12],
    [5, 13],
  ]) {
    await app.wheel({ x: 0, y: 0 }, notches);
    await app.rerender(view(count));
    states.push(shown(app));
  }
  expect(states).toEqual(['6 7 8 9', '3 4 5 6', '9 10 11 12']);
});

test('a box with scrollTop asks its owner', async () => {
  function App() {
    const [top, setTop] = useState(0);
    return (
      <Scroller scrollTop={top} onScroll={(next) => setTop(Math.min(4, next.top))}>
        {rows('', 20)}
      </Scroller>
    );
  }
  const app = await renderTest(<App />, fullscreen);
  await app.wheel({ x: 0, y: 0 }, 3);
  expect(shown(app)).toBe('4 5 6 7');
});

test('refs scroll, reveal and measure, and the offset follows content that shrinks', async () => {
  const [box, last] = [createRef(), createRef()];
  const view = (count) => (
    <Scroller ref={box} borderStyle="single" paddingBottom={1}>
      {rows('', count)}
      <Text ref={last}>last</Text>
    </Scroller>
  );
  const app = await renderTest(view(9), fullscreen);
  last.current.scrollIntoView();
  expect([box.current.scrollTop, box.current.scrollHeight, last.current.getBoundingRect().y]).toEqual([8, 11, 2]);
  box.current.scrollTo({ top: 5 });
  await app.settle();
  expect(app.lines()[1]).toMatch(/^│5/);
  await app.rerender(view(2));
  expect(box.current.scrollTop).toBe(2);
});

test('useScroll gives the offsets and the keys', async () => {
  function App() {
    const ref = useRef(null);
    const { top, maxTop } = useScroll(ref);
    return (
      <>
        <Text>
          {top}/{maxTop}
        </Text>
        <Scroller ref={ref} autoFocus>
          {rows('', 20)}
        </Scroller>
      </>
    );
  }
  const app = await renderTest(<App />, fullscreen);
  const positions = [];
  for (const key of ['up', 'down', 'pagedown', 'end', 'down', 'pageup', 'home']) {
    await app.press(key);
    positions.push(app.lines()[0]);
  }
  expect(positions.join(' ')).toBe('0/16 1/16 4/16 16/16 16/16 13/16 0/16');
});

test('a text within a text knows its cells, also when it wraps and scrolls', async () => {
  const found = {};
  const keep = (name) => (element) => {
    found[name] = element;
  };
  await renderTest(
    <Box height={2} overflow="scroll" scrollTop={1} paddingLeft={1} flexDirection="column">
      <Text>
        first line 語{' '}
        <Text ref={keep('short')}>
          a<Text bold>b</Text>
        </Text>{' '}
        <Text ref={keep('long')}>wraps here</Text>
      </Text>
    </Box>,
    { columns: 12 },
  );
  expect(found.short.getBoundingRect()).toEqual({ x: 4, y: 0, width: 2, height: 1 });
  expect(found.long.getBoundingRect()).toEqual({ x: 1, y: 0, width: 11, height: 2 });
});
