import { liveLayoutNodes } from '@tessera/engine';
import {
  Activity,
  Component,
  createContext,
  memo,
  StrictMode,
  Suspense,
  startTransition,
  use,
  useActionState,
  useDeferredValue,
  useEffect,
  useState,
  useTransition,
  ViewTransition,
} from 'react';
import { Box, renderToString, Static, Text, useApp, useInput } from 'tessera-tui';
import { renderTest } from 'tessera-tui/testing';

function deferred() {
  let resolve;
  const promise = new Promise((settle) => {
    resolve = settle;
  });
  return { promise, resolve };
}

const Value = ({ of }) => <Text>{use(of)}</Text>;

function Counter({ name = 'count' }) {
  const [count, setCount] = useState(0);
  useInput(() => setCount(count + 1));
  return (
    <Text>
      {name} {count}
    </Text>
  );
}

test('Suspense shows its fallback, also inside a Text, until `use` has its value', async () => {
  const { promise, resolve } = deferred();
  const app = await renderTest(
    <Text>
      [
      <Suspense fallback="wait">
        <Value of={promise} />
      </Suspense>
      ]
    </Text>,
  );
  expect(app.text()).toBe('[wait]');
  resolve('ready');
  await app.settle();
  expect(app.text()).toBe('[ready]');
});

test('content that suspends again is hidden, and takes no room', async () => {
  const view = (promise) => (
    <Suspense fallback={<Text>wait</Text>}>
      <Box borderStyle="single">
        <Value of={promise} />
      </Box>
    </Suspense>
  );
  const app = await renderTest(view(Promise.resolve('a')), { columns: 3 });
  expect(app.text()).toBe('┌─┐\n│a│\n└─┘');
  await app.rerender(view(deferred().promise));
  expect(app.text()).toBe('wai\nt');
});

test('a transition keeps the old content until the new is ready', async () => {
  const next = deferred();
  const first = Promise.resolve('old');
  function App() {
    const [promise, setPromise] = useState(first);
    const [isPending, start] = useTransition();
    useInput(() => start(() => setPromise(next.promise)));
    return (
      <Suspense fallback={<Text>wait</Text>}>
        <Text>
          <Value of={promise} />
          {isPending && '…'}
        </Text>
      </Suspense>
    );
  }
  const app = await renderTest(<App />);
  await app.press('n');
  expect(app.text()).toBe('old…');
  next.resolve('new');
  await app.settle();
  expect(app.text()).toBe('new');
});

test('deferred values, actions, ViewTransition and a Fragment with a ref all commit', async () => {
  function App() {
    const [count, add] = useActionState(async (last) => last + 1, 0);
    useInput(() => startTransition(add));
    return (
      <ViewTransition key={count}>
        <Text>
          {count} {useDeferredValue(count)}
        </Text>
      </ViewTransition>
    );
  }
  const app = await renderTest(<App />);
  await app.press('a', 'a');
  expect(app.text()).toBe('2 2');
});

test('a hidden Activity keeps its state, and gets no keys', async () => {
  const view = (mode) => (
    <>
      <Activity mode={mode}>
        <Counter />
      </Activity>
      <Counter name="all" />
    </>
  );
  const app = await renderTest(view('visible'));
  await app.press('a');
  await app.rerender(view('hidden'));
  await app.press('a');
  expect(app.text()).toBe('all 2');
  await app.rerender(view('visible'));
  expect(app.text()).toBe('count 1\nall 2');
});

test('under StrictMode a key counts once, and Static writes once', async () => {
  const app = await renderTest(
    <StrictMode>
      <Static items={['once']}>{(item) => <Text key={item}>{item}</Text>}</Static>
      <Counter />
    </StrictMode>,
  );
  await app.press('a');
  expect(app.text()).toBe('once\ncount 1');
});

test('an error boundary catches, and the app goes on', async () => {
  class Boundary extends Component {
    state = {};
    static getDerivedStateFromError = (error) => ({ error });
    render() {
      return this.state.error ? <Text>{this.state.error.message}</Text> : this.props.children;
    }
  }
  const app = await renderTest(
    <>
      <Boundary>
        <Box>loose</Box>
      </Boundary>
      <Counter />
    </>,
  );
  await app.press('a');
  expect(app.text()).toBe('The text "loose" must be inside a <Text>.\ncount 1');
});

test('a component can call renderToString, and Text can be memoised', async () => {
  const Name = createContext('default');
  const Memo = memo(Text);
  const Inner = () => <Text>{use(Name)}</Text>;
  const Outer = () => (
    <Memo>
      [
      {renderToString(
        <Name value="inner">
          <Inner />
        </Name>,
      )}
      ]
    </Memo>
  );
  const app = await renderTest(
    <Name value="outer">
      <Outer />
      <Inner />
    </Name>,
  );
  expect(app.text()).toBe('[inner]\nouter');
});

test('the last frame has the state that was set with exit, whose value is the result', async () => {
  function App() {
    const [status, setStatus] = useState('working');
    const { exit } = useApp();
    useEffect(() => {
      void Promise.resolve().then(() => {
        setStatus('done');
        exit(42);
      });
    }, [exit]);
    return <Text>{status}</Text>;
  }
  const app = await renderTest(<App />);
  expect([await app.waitUntilExit(), app.text()]).toEqual([42, 'done']);
});

test('two apps in one process keep apart', async () => {
  const [first, second] = await Promise.all([renderTest(<Counter />), renderTest(<Counter />)]);
  await first.press('a', 'a');
  await second.press('a');
  expect([first.text(), second.text()]).toEqual(['count 2', 'count 1']);
});

test('L11: no Yoga node outlives its app: not a hidden one, an abandoned render, or one with a frame pending', async () => {
  const base = liveLayoutNodes();
  const tall = (key) => (
    <Box key={key}>
      <Box>
        <Text>a</Text>
      </Box>
    </Box>
  );
  let suspend;
  function App({ round }) {
    const [promise, setPromise] = useState();
    suspend = () => startTransition(() => setPromise(deferred().promise));
    return (
      <>
        {tall(round)}
        <Activity mode={round % 2 ? 'hidden' : 'visible'}>{tall(0)}</Activity>
        {promise && (
          <Box>
            {tall(1)}
            <Value of={promise} />
          </Box>
        )}
        <Static items={[1]}>{tall}</Static>
      </>
    );
  }
  const app = await renderTest(<App round={0} />);
  expect(liveLayoutNodes()).toBe(base + 7);
  suspend();
  await app.rerender(<App round={1} />);
  await Promise.all([app.rerender(<App round={2} />), app.unmount()]);
  expect(liveLayoutNodes()).toBe(base);
});
