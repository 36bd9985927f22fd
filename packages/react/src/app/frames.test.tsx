import { EventEmitter } from 'node:events';
import { useState } from 'react';
import {
  Box,
  Canvas,
  render,
  renderToString,
  Static,
  Text,
  useAnimation,
  useInput,
  useIsScreenReaderEnabled,
} from 'tessera-tui';
import { renderTest } from 'tessera-tui/testing';
import { nodeOf } from '../element/node-element.js';

function recorder(props) {
  const frames = [];
  return Object.assign(new EventEmitter(), { frames, columns: 20, write: (frame) => frames.push(frame), ...props });
}

const withStatic = (items, live) => (
  <>
    <Static items={items}>{(item) => <Text key={item}>{item}</Text>}</Static>
    <Text color="red">{live}</Text>
  </>
);

test('the first frame is written before render returns, and a burst is held to maxFps', async () => {
  let now = 0;
  const timers = [];
  const clock = { now: () => now, setTimeout: (callback, delay) => timers.push({ callback, delay }) && (() => {}) };
  const stdout = recorder({ isTTY: true });
  const app = render(<Text>0</Text>, { stdout, clock, maxFps: 10, patchConsole: false, env: { TERM: 'xterm' } });
  expect(stdout.frames).toEqual([expect.stringContaining('0')]);
  for (now = 1; now < 9; now++) app.rerender(<Text>{now}</Text>);
  expect([stdout.frames.length, timers.map(({ delay }) => delay)]).toEqual([1, [99]]);
  timers[0].callback();
  expect(stdout.frames.slice(1)).toEqual([expect.stringContaining('8')]);
  app.unmount();
});

test('an idle app has no timer, and a render that changes nothing writes nothing', async () => {
  const view = () => (
    <Box onClick={() => {}}>
      <Text color="red">same</Text>
    </Box>
  );
  const app = await renderTest(view(), { alternateScreen: true });
  const { length } = app.writes();
  await app.rerender(view());
  expect([app.writes().length, app.pendingTimers()]).toEqual([length, 0]);
});

test('text that changes at the same size needs no layout, and rows that are not damaged are not painted', async () => {
  let tree;
  let paints = 0;
  const paint = () => paints++;
  const ref = (element) => {
    tree ??= nodeOf(element).tree;
  };
  const view = (text) => (
    <>
      <Box ref={ref}>
        <Text>{text}</Text>
        <Text>|</Text>
      </Box>
      <Canvas height={1} paint={paint} />
    </>
  );
  const app = await renderTest(view('aa'));
  const { layoutVersion } = tree;
  await app.rerender(view('日'));
  expect([app.text(), tree.layoutVersion, paints]).toEqual(['日|', layoutVersion, 1]);
  await app.rerender(view('abc'));
  expect([app.text(), tree.layoutVersion, paints]).toEqual(['abc|', layoutVersion + 1, 1]);
});

test('a pipe gets finished output as it comes and the last frame at the end, with colour only if forced', () => {
  for (const [env, last] of [
    [{}, 'two\n'],
    [{ FORCE_COLOR: '1' }, '\x1b[31mtwo\x1b[39m\n'],
  ]) {
    const stdout = recorder();
    const app = render(withStatic([], 'one'), { stdout, env, stderr: recorder() });
    app.rerender(withStatic(['done'], 'two'));
    expect(stdout.frames).toEqual(['done\n']);
    app.unmount();
    expect(stdout.frames).toEqual(['done\n', last]);
  }
});

test('debug writes each frame in full, and a second render on a stream goes to the same app', () => {
  const stdout = recorder();
  render(withStatic(['a'], 'one'), { stdout, debug: true, env: {} });
  render(withStatic(['a', 'b'], 'two'), stdout).unmount();
  expect(stdout.frames).toEqual(['a\none', 'a\nb\ntwo']);
});

test('clear erases the frame, which then stays away at exit', async () => {
  const stdout = recorder();
  const app = render(<Text>gone</Text>, { stdout, stderr: recorder() });
  app.clear();
  app.unmount();
  await app.waitUntilExit();
  expect(stdout.frames).toEqual([]);
});

test('renderToString closes its styles on each line', () => {
  expect(
    renderToString(
      <Text bold color="#ff0000">
        a b c
      </Text>,
      { columns: 3, colorDepth: '256' },
    ),
  ).toBe('\x1b[1;38;5;196ma b\x1b[22;39m\n\x1b[1;38;5;196mc\x1b[22;39m');
});

test('a bad option is refused by name', () => {
  expect(() => render(null, { colorDepth: 24 })).toThrow(
    'The option colorDepth must be one of "truecolor", "256", "16", "grey", "none", not 24.',
  );
});

test('L9: a screen reader is told the new item once, with no borders or animation', async () => {
  function App() {
    const [current, setCurrent] = useState(0);
    const { frame } = useAnimation();
    useInput(() => setCurrent(current + 1));
    return (
      <Box borderStyle="round" borderTitle="Fruit" flexDirection="column">
        <Text>
          ⠋ Loading {frame} {String(useIsScreenReaderEnabled())}
        </Text>
        <Text aria-hidden>decoration</Text>
        {['apple', 'lemon', 'mango'].map((name, index) => (
          <Box key={name} aria-role="option" aria-state={{ selected: index === current }}>
            <Text>
              {index === current ? '›' : ' '} {name}
            </Text>
          </Box>
        ))}
      </Box>
    );
  }
  const app = await renderTest(<App />, { isScreenReaderEnabled: true });
  const first = 'Fruit\nLoading 0 true\noption: (selected) › apple\noption:   lemon\noption:   mango';
  expect(app.text()).toBe(first);
  await app.advance(1000);
  await app.press('down');
  await app.unmount();
  expect(app.text()).toBe(`${first}\noption: (selected) › lemon`);
  expect(app.writes().join('')).not.toContain('\x1b');
});
