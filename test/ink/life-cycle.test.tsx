/** @isolated */
// What random input does not reach: errors, time, suspension and measuring. Each app runs on Ink, and then on Tessera.
import { stripVTControlCharacters } from 'node:util';
import { jest } from '@jest/globals';
import * as ink from 'ink';
import { Activity, act, StrictMode, useEffect, useRef, useState } from 'react';
import * as tessera from 'tessera-tui/ink';
import { fakeStdin, fakeStdout } from './streams.js';

beforeAll(() => jest.useFakeTimers({ doNotFake: ['setImmediate', 'nextTick', 'queueMicrotask'] }));
afterAll(() => jest.useRealTimers());

async function pass(milliseconds: number) {
  for (let passed = 0; passed <= milliseconds; passed += 10) {
    await new Promise(setImmediate);
    await new Promise(setImmediate);
    jest.advanceTimersByTime(10);
  }
}

const TERMINAL = { debug: false, interactive: true };
const error = new Error('broken\nin two lines');

/** Each is given a library, and `start`, which renders with it. */
const SCENARIOS = {
  async 'an error is drawn with its source and stack'(_library, start) {
    const Broken = () => {
      throw error;
    };
    return start(<Broken />)
      .waitUntilExit()
      .catch((thrown) => thrown === error);
  },

  async 'misuse is described in the same words'({ Box, Text, renderToString }) {
    const trees = [
      <Box key="a">loose</Box>,
      <Text key="b">
        <Box />
      </Text>,
    ];
    return trees.map((tree) => {
      try {
        return renderToString(tree);
      } catch ({ message }) {
        return message;
      }
    });
  },

  async 'exit in an effect leaves the frame from before it'({ Text, useApp }, start) {
    function App() {
      const [word, setWord] = useState('old');
      const { exit } = useApp();
      useEffect(() => {
        setWord('new');
        exit(7);
      }, [exit]);
      return <Text>{word}</Text>;
    }
    return start(<App />, { debug: false, interactive: false }).waitUntilExit();
  },

  async 'a frame is current when act returns, and Activity hides'({ Box, Text }, start, { stdout }) {
    let show;
    function App() {
      const [mode, setMode] = useState('hidden');
      show = () => setMode('visible');
      return (
        <Box gap={1}>
          <Text>a</Text>
          <Activity mode={mode}>
            <Text>b</Text>
          </Activity>
          <Text>c</Text>
        </Box>
      );
    }
    globalThis.IS_REACT_ACT_ENVIRONMENT = true;
    const seen = [];
    let app;
    const mount = () => {
      app = start(<App />, { concurrent: true });
    };
    for (const step of [mount, () => show(), () => app.unmount()]) {
      act(step);
      seen.push(stdout.writes.findLast((text) => text.trim()));
    }
    globalThis.IS_REACT_ACT_ENVIRONMENT = false;
    stdout.writes.length = 0;
    return seen;
  },

  async 'updates are throttled to maxFps, and clear erases'({ Text }, start, { stdout }) {
    const app = start(<Text>0</Text>, { ...TERMINAL, maxFps: 2 });
    const counts = [];
    for (const word of ['1', '2', '3']) {
      app.rerender(<Text>{word}</Text>);
      await pass(150);
      counts.push(stdout.writes.length);
    }
    await pass(600);
    app.clear();
    return counts;
  },

  async 'frames come at the same milliseconds where the fake timers leave performance alone'(
    { Text },
    start,
    { stdout },
  ) {
    const now = jest.spyOn(performance, 'now').mockReturnValue(0);
    const app = start(<Text>first</Text>, { ...TERMINAL, maxFps: 10 });
    const counts = [0, 99, 1, 0, 40, 59, 1, 30, 100, 0, 250, 0].map((milliseconds, index) => {
      if (index % 3 === 0) app.rerender(<Text>{index}</Text>);
      jest.advanceTimersByTime(milliseconds);
      return stdout.writes.length;
    });
    now.mockRestore();
    return counts;
  },

  async 'a screen reader gets the same writes for a frame that has not changed'({ Text }, start) {
    const app = start(<Text>same</Text>, { ...TERMINAL, isScreenReaderEnabled: true });
    app.rerender(<Text bold>same</Text>);
    app.unmount();
  },

  async 'an animation runs, stands still and starts again'({ Text, useAnimation }, start, { stdout }) {
    let reset;
    function App(options) {
      const animation = useAnimation(options);
      ({ reset } = animation);
      return <Text>{`${animation.frame} ${animation.time} ${animation.delta}`}</Text>;
    }
    const app = start(<App interval={50} />);
    const changes = [
      { interval: 50, isActive: false },
      { interval: 50 },
      { interval: 30 },
      undefined,
      { interval: Number.NaN },
    ];
    for (const options of changes) {
      await pass(120);
      if (options) app.rerender(<App {...options} />);
      else reset();
    }
    await pass(120);
    app.unmount();
    return stdout.writes.splice(0).filter((text, index, all) => text !== all[index - 1]);
  },

  async 'measurements and the size of the window follow a resize'(library, start, { stdout }) {
    function App() {
      const ref = useRef(null);
      const metrics = [library.useBoxMetrics(ref), library.useWindowSize()];
      return (
        <library.Box ref={ref} marginLeft={2} borderStyle="single">
          <library.Text>{metrics.flatMap(Object.values).join()}</library.Text>
        </library.Box>
      );
    }
    const app = start(
      <StrictMode>
        <App />
      </StrictMode>,
    );
    const frames = [stdout.writes.at(-1)];
    for (const columns of [70, 90]) {
      await pass(30);
      frames.push(stdout.writes.at(-1));
      Object.assign(stdout, { columns }).emit('resize');
    }
    app.unmount();
    stdout.writes.length = 0;
    return frames;
  },

  async 'the modes go while the terminal is lent out, and come back'(library, start, { stdin, stdout }) {
    let controls;
    function App() {
      controls = library.useApp();
      library.usePaste(() => {});
      return <library.Text>app</library.Text>;
    }
    start(<App />, { ...TERMINAL, alternateScreen: true, kittyKeyboard: {} });
    stdin.type('\x1b[?0u');
    const modes = () =>
      stdout.writes
        .splice(0)
        .join('')
        .match(/\x1b\[[?<>][\d;]*[hlu]|app/g)
        .sort();
    const seen = [modes()];
    await controls.suspendTerminal(() => void seen.push(modes(), [...stdin.calls]));
    return [...seen, modes()];
  },
};

test.each(Object.entries(SCENARIOS))('%s', async (_name, scenario) => {
  async function observe(library) {
    const streams = { stdin: fakeStdin(), stdout: fakeStdout({ columns: 200, rows: 80, isTTY: true }) };
    let app;
    const start = (element, options = {}) => {
      app = library.render(element, { ...streams, debug: true, interactive: false, patchConsole: false, ...options });
      return app;
    };
    const result = await scenario(library, start, streams);
    const written = streams.stdout.writes.join('');
    app?.unmount();
    await pass(0);
    return { result, written, calls: streams.stdin.calls };
  }
  const expected = await observe(ink);
  expect(expected.result ?? expected.written).toBeTruthy();
  expect(await observe(tessera)).toEqual(expected);
});

test('a thrown string is shown without the source of the library', async () => {
  const stdout = fakeStdout({ columns: 80 });
  const Broken = () => {
    throw 'only words';
  };
  const app = tessera.render(<Broken />, { stdout, stdin: fakeStdin(), debug: true });
  await expect(app.waitUntilExit()).rejects.toThrow('only words');
  expect(stripVTControlCharacters(stdout.writes[0]).trim()).toBe('ERROR  only words');
});
