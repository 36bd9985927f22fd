import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { Component, memo, StrictMode, useRef, useState } from 'react';
import { Box, Text, useFocusWithin, useInput, useKeymap } from 'tessera-tui';
import {
  computed,
  createBus,
  createStore,
  intents,
  logger,
  Route,
  Router,
  signal,
  useAsyncEffect,
  useBus,
  useHistory,
  useInfiniteQuery,
  useMutation,
  useQuery,
  useQueryClient,
  useRouter,
  useSignal,
  useStore,
  useStream,
  useTask,
} from 'tessera-tui/state';
import { renderTest } from 'tessera-tui/testing';
import { inPty, node, program, until } from '../../../test/support/pty.js';

let url;
let respond;
const server = createServer((request, response) => respond(request, response));
beforeAll(async () => {
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  url = `http://127.0.0.1:${server.address().port}`;
});
afterAll(() => server.close().closeAllConnections());

async function get(path, signal) {
  const response = await fetch(url + path, { signal });
  if (!response.ok) throw new Error(`status ${response.status}`);
  return response.text();
}

/** Has the server leave each request open, and gives the list of their responses. */
function holdRequests() {
  const held = [];
  respond = (_request, response) => held.push(response);
  return held;
}

describe('queries', () => {
  test('one retries with no provider, and is fetched again when the window regains the focus', async () => {
    let requests = 0;
    respond = (_request, response) => response.writeHead(++requests < 3 ? 500 : 200).end(`answer ${requests}`);
    const App = () => (
      <Text>{useQuery({ queryKey: ['a'], queryFn: () => get('/'), retryDelay: 1 }).data ?? 'loading'}</Text>
    );
    const app = await renderTest(<App />);
    await app.waitFor('answer 3');
    await app.send('\x1b[O');
    await app.send('\x1b[I');
    await app.waitFor('answer 4');
    await app.unmount();
  });

  test('pages load, and a mutation makes them load again', async () => {
    let version = 1;
    respond = (request, response) =>
      response.end(request.url === '/bump' ? `${++version}` : `${request.url}v${version}`);
    function App() {
      const client = useQueryClient();
      const pages = useInfiniteQuery({
        queryKey: ['pages'],
        queryFn: ({ pageParam }) => get(`/${pageParam}`),
        initialPageParam: 1,
        getNextPageParam: (_last, all) => all.length + 1,
      });
      const bump = useMutation({ mutationFn: () => get('/bump'), onSuccess: () => client.invalidateQueries() });
      useInput((input) => (input === 'n' ? pages.fetchNextPage() : bump.mutate()));
      return <Text>{pages.data?.pages.join('')}</Text>;
    }
    const app = await renderTest(<App />);
    for (const [keys, text] of [
      [[], '/1v1'],
      [['n'], '/1v1/2v1'],
      [['b'], '/1v2/2v2'],
    ]) {
      await app.press(...keys);
      await app.waitFor(text);
    }
    await app.unmount();
  });

  test('a process stays for retries and polling, and ends by itself once they are over', async () => {
    let requests = 0;
    respond = (_request, response) =>
      response.writeHead(++requests === 1 ? 500 : 200, { connection: 'close' }).end(`${requests}`);
    const app = inPty(
      node(
        program(`
      import { useQuery } from 'tessera-tui/state';
      const queryFn = () => fetch('${url}').then((response) => (response.ok ? response.json() : Promise.reject(new Error())));
      const App = () => <Text>got {useQuery({ queryKey: [], queryFn, retryDelay: 100, refetchInterval: ({ state }) => state.data !== 4 && 100 }).data}</Text>;
      render(<App />);`),
      ),
    );
    expect([await app.exit(), app.text()]).toEqual([0, 'got 4']);
  });
});

describe('tasks', () => {
  test('a new run aborts the last, whose answer is dropped, and a failure is a state', async () => {
    const held = holdRequests();
    function App() {
      const { run, cancel, status, data, error } = useTask((signal, path) => get(path, signal));
      useInput((input) => (input === 'c' ? cancel() : run(`/${input}`)));
      return (
        <Text>
          {status} {data} {error?.message}
        </Text>
      );
    }
    const app = await renderTest(<App />);
    const request = async (count) =>
      (await app.press('r')) ?? (await until(() => held.length === count)) ?? held.at(-1);
    await request(1);
    (await request(2)).end('second');
    await app.waitFor('done second');
    await until(() => held[0].destroyed);
    (await request(3)).writeHead(503).end();
    await app.waitFor('error second status 503');
    await request(4);
    await app.press('c');
    expect(app.text()).toBe('cancelled second');
  });

  test('an async effect is aborted quietly by a change, and otherwise fails into an error boundary', async () => {
    class Boundary extends Component {
      static getDerivedStateFromError = (error) => ({ error });
      render = () => (this.state?.error ? <Text>{this.state.error.message}</Text> : this.props.children);
    }
    const held = holdRequests();
    function Loader({ path }) {
      useAsyncEffect((signal) => get(path, signal), [path]);
      return <Text>loading</Text>;
    }
    const app = await renderTest(
      <Boundary>
        <Loader path="/a" />
      </Boundary>,
    );
    await until(() => held.length === 1);
    await app.rerender(
      <Boundary>
        <Loader path="/b" />
      </Boundary>,
    );
    await until(() => held[0].destroyed && held.length === 2);
    held[1].writeHead(404).end();
    await app.waitFor('status 404');
  });
});

describe('useStream', () => {
  let stream;
  let renders;
  function Show({ source, reducer }) {
    stream = useStream(source, [], reducer);
    renders++;
    return (
      <Text>
        {stream.status} {String(stream.data).slice(-20)}
      </Text>
    );
  }
  const body = async (signal) => (await fetch(url, { signal })).body;

  test('a character that is cut in two shows whole, and a dropped connection keeps what had come', async () => {
    const held = holdRequests();
    const app = await renderTest(
      <StrictMode>
        <Show source={body} />
      </StrictMode>,
    );
    await until(() => held.length === 1);
    const bytes = Buffer.from('a語b');
    held[0].write(bytes.subarray(0, 2));
    await app.waitFor('streaming a');
    expect(stream.data).toBe('a');
    held[0].write(bytes.subarray(2));
    await app.waitFor('a語b');
    held[0].destroy();
    await app.waitFor('error a語b');
  });

  test('restart, cancel and unmount each close the connection', async () => {
    const held = holdRequests();
    const app = await renderTest(<Show source={body} />);
    for (const [index, end] of [() => stream.restart(), () => stream.cancel(), () => app.unmount()].entries()) {
      await until(() => held.length > index);
      held[index].write(`run${index}`);
      await app.waitFor(`streaming run${index}`);
      end();
      await until(() => held[index].destroyed);
      if (index !== 1) continue;
      await app.waitFor('cancelled run1');
      stream.restart();
    }
  });

  test('a Node stream is read once under StrictMode, in whole characters, and destroyed when it is replaced', async () => {
    const source = new Readable({ objectMode: true, read() {} });
    const app = await renderTest(
      <StrictMode>
        <Show source={source} />
      </StrictMode>,
    );
    source.push('a\ud83d');
    await app.waitFor('streaming a');
    expect(stream.data).toBe('a');
    source.push('\ude00');
    await app.waitFor('a😀');
    await app.rerender(
      <StrictMode>
        <Show />
      </StrictMode>,
    );
    expect([app.text(), source.destroyed]).toEqual(['idle', true]);
  });

  test('100,000 chunks make no more renders than frames, and a reducer adds them up', async () => {
    async function* numbers() {
      for (let count = 0; count < 100_000; count++) yield 1;
    }
    let frames = 0;
    renders = 0;
    const app = await renderTest(
      <Show source={numbers} reducer={{ initial: 0, reduce: (sum, chunk) => sum + chunk }} />,
      { onRender: () => frames++ },
    );
    await app.waitFor('done 100000', 30_000);
    expect(renders).toBeLessThanOrEqual(frames + 1);
  });
});

describe('the store', () => {
  test('one change renders one of 1,000 components, also with a selector that builds an object', async () => {
    const store = createStore((counts, index) => counts.with(index, counts[index] + 1), Array(1000).fill(0));
    const rendered = [];
    const Cell = memo(({ index }) => {
      rendered.push(index);
      return <Text>{useStore(store, (counts) => ({ count: counts[index] })).count}</Text>;
    });
    const app = await renderTest(
      <Box flexWrap="wrap">
        {store.getState().map((_, index) => (
          <Cell key={index} index={index} />
        ))}
      </Box>,
    );
    rendered.length = 0;
    store.dispatch(2);
    await app.settle();
    expect([rendered, app.lines()[0].slice(0, 4)]).toEqual([[2], '0010']);
  });

  test('the latest intent wins, a failure becomes an action, and the logger sees them all', async () => {
    const held = holdRequests();
    const log = [];
    const load = async ({ path }, { dispatch, signal }) => dispatch({ type: 'loaded', text: await get(path, signal) });
    const store = createStore((state, action) => action.text ?? state, '', [
      logger(({ action, after }) => log.push(`${action.type}:${after}`)),
      intents({ load }, (error) => ({ type: 'failed', text: error.message })),
    ]);
    for (const count of [1, 2]) {
      store.dispatch({ type: 'load', path: '/' });
      await until(() => held.length === count);
    }
    held[1].writeHead(500).end();
    await until(() => store.getState() && held[0].destroyed);
    expect(log).toEqual(['load:', 'load:', 'failed:status 500']);
  });

  test('a component follows a computed signal', async () => {
    const count = signal(1);
    const doubled = computed(() => count.value * 2);
    const App = () => <Text>{useSignal(doubled)}</Text>;
    const app = await renderTest(<App />);
    count.value = 4;
    await app.settle();
    expect(app.text()).toBe('8');
  });

  test('useHistory undoes and redoes within its limit, and a new step drops what was undone', async () => {
    function App() {
      const { state, set, undo, redo, canUndo, canRedo } = useHistory('', { limit: 2 });
      useInput((input) => (input === '<' ? undo() : input === '>' ? redo() : set((old) => old + input)));
      return <Text>{`${state} ${canUndo} ${canRedo}`}</Text>;
    }
    const app = await renderTest(<App />);
    await app.type('abc<<<');
    expect(app.text()).toBe('a false true');
    await app.type('>x>');
    expect(app.text()).toBe('abx true false');
  });
});

test('a bus carries messages from keys and from outside to the components that are mounted', async () => {
  const bus = createBus();
  const heard = [];
  function Listener() {
    useBus(bus, 'note', (text) => heard.push(text));
    useKeymap({ note: bus.action('n', 'note', 'from a key') });
    return null;
  }
  const app = await renderTest(<Listener />);
  await app.press('n');
  bus.emit('note', 'from outside');
  bus.emit('other', 'elsewhere');
  await app.unmount();
  bus.emit('note', 'too late');
  expect(heard).toEqual(['from a key', 'from outside']);
});

describe('the router', () => {
  function Field({ name }) {
    const ref = useRef(null);
    return (
      <Box ref={ref} focusable>
        <Text>{useFocusWithin(ref) ? `[${name}]` : name}</Text>
      </Box>
    );
  }
  function Home() {
    const { push } = useRouter();
    const [log, setLog] = useState('');
    useInput(async (input) => {
      const entry = input === 'p' ? `(${await push('pick', { title: 'fruit' })})` : input;
      setLog((old) => old + entry);
    });
    return (
      <>
        <Field name="a" />
        <Field name="b" />
        <Text>{log}</Text>
      </>
    );
  }
  function Pick({ title }) {
    const { back, replace, reset, push } = useRouter();
    useInput((input) =>
      ({
        y: () => back(title),
        r: () => replace('pick', { title: 'nut' }),
        z: () => reset('home'),
        '?': () => push('nowhere'),
      })[input]?.(),
    );
    return <Field name={title} />;
  }
  const Crumbs = () => (
    <Text>
      {useRouter()
        .stack.map(({ name }) => name)
        .join('/')}
    </Text>
  );
  const view = (
    <Router>
      <Crumbs />
      <Route name="home">
        <Home />
      </Route>
      <Route name="pick" component={Pick} />
    </Router>
  );

  test('a screen returns a value, and the one below has its state and focus back, and heard no keys', async () => {
    const app = await renderTest(view);
    await app.press('1', 'tab', 'p');
    expect(app.text()).toBe('home/pick\n[fruit]');
    await app.press('2', 'r', 'y', '3');
    expect(app.text()).toBe('home\na\n[b]\n1(nut)3');
  });

  test('reset starts afresh, and an unknown screen is named', async () => {
    const app = await renderTest(view);
    await app.press('1', 'p', 'z');
    expect(app.text()).toBe('home\n[a]\nb');
    await expect(app.press('p', '?')).rejects.toThrow(
      'There is no <Route name="nowhere">. The routes are: home, pick.',
    );
  });
});
