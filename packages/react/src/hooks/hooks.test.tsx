import { useState } from 'react';
import {
  Text,
  useAnimation,
  useColorScheme,
  useFrame,
  useInput,
  useInterval,
  useMediaQuery,
  useStderr,
  useStdin,
  useStdout,
  useTerminalFocus,
  useTick,
  useTimeout,
  useTitle,
  useWindowSize,
} from 'tessera-tui';
import { renderTest } from 'tessera-tui/testing';

/** A component that shows what a hook gives. */
const Show = ({ hook }) => <Text>{JSON.stringify(hook())}</Text>;

test('useAnimation counts, resets, and stops its timer when it is not active', async () => {
  function App({ isActive }) {
    const { reset, ...state } = useAnimation({ interval: 50, isActive });
    useInput(reset);
    return <Text>{Object.values(state).join()}</Text>;
  }
  const app = await renderTest(<App isActive />);
  await app.advance(170);
  expect(app.text()).toBe('3,150,50');
  await app.press('r');
  await app.advance(50);
  await app.rerender(<App isActive={false} />);
  expect([app.text(), app.pendingTimers()]).toEqual(['1,50,50', 0]);
});

test('all timers share one, and those that fall due together make one frame', async () => {
  function App() {
    const [counts, setCounts] = useState({ interval: 0, timeout: 0, frame: 0, tick: 0 });
    const count = (name) => () => setCounts((old) => ({ ...old, [name]: old[name] + 1 }));
    useInterval(count('interval'), 200);
    useInterval(count('interval'), null);
    useTimeout(count('timeout'), 300);
    useFrame(count('frame'));
    useTick(count('tick'), { rate: 2 });
    return <Text>{Object.values(counts).join()}</Text>;
  }
  const app = await renderTest(<App />, { maxFps: 10 });
  const { length } = app.writes();
  await app.advance(1000);
  expect([app.text(), app.pendingTimers(), app.writes().length - length]).toEqual(['5,1,10,2', 1, 10]);
});

test('the window size and media queries follow a resize', async () => {
  const app = await renderTest(
    <Show hook={() => [useWindowSize(), useMediaQuery({ minWidth: 70 }), useMediaQuery(({ rows }) => rows < 10)]} />,
  );
  expect(app.text()).toBe('[{"columns":80,"rows":24},true,false]');
  await app.resize(69, 9);
  expect(app.text()).toBe('[{"columns":69,"rows":9},false,true]');
});

test('the colour scheme and the focus of the window are live', async () => {
  const app = await renderTest(<Show hook={() => [useColorScheme(), useTerminalFocus()]} />, { colorScheme: 'light' });
  expect(app.text()).toBe('["light",true]');
  await app.setColorScheme('dark');
  await app.send('\x1b[O');
  expect(app.text()).toBe('["dark",false]');
});

test('the latest title shows, and the one before it returns', async () => {
  function Titled({ title }) {
    useTitle(title);
    return null;
  }
  const app = await renderTest(
    <>
      <Titled title="app" />
      <Titled title="dialog" />
    </>,
  );
  expect(app.title()).toBe('dialog');
  await app.rerender(
    <>
      <Titled title="app" />
      {null}
    </>,
  );
  expect(app.title()).toBe('app');
});

test('the streams can be read and written around the frame', async () => {
  let streams;
  function App() {
    streams = { ...useStdin(), out: useStdout().write, error: useStderr().write };
    return <Text>live</Text>;
  }
  const app = await renderTest(<App />);
  streams.setRawMode(true);
  streams.stdin.on('data', (data) => streams.out(`read ${data}\n`));
  await app.type('x');
  streams.error('failed\n');
  await app.settle();
  expect([app.text(), streams.isRawModeSupported]).toEqual(['read x\nfailed\nlive', true]);
  // Whoever reads the bytes expects the legacy ones.
  expect(app.writes().join('')).not.toContain('\x1b[>');
});
