// Every hook of every entry point, under a Suspense fallback, in a hidden Activity and in StrictMode. The table in
// docs/state.md says what kind each hook is, and so what is expected of it.
import { readFileSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import { Activity, Fragment, StrictMode, Suspense, use, useEffect, useRef, useState } from 'react';
import * as core from 'tessera-tui';
import * as widgets from 'tessera-tui/components';
import * as effects from 'tessera-tui/effects';
import * as serve from 'tessera-tui/serve';
import * as state from 'tessera-tui/state';
import { renderTest } from 'tessera-tui/testing';
import * as theme from 'tessera-tui/theme';

const { Box, Text } = core;
const hooks = { ...core, ...widgets, ...effects, ...serve, ...state, ...theme };
const KINDS = new Map(
  [...readFileSync('docs/state.md', 'utf8').matchAll(/^\| (Input|Terminal|Work|Lasting|Value) +\|.*/gm)].flatMap(
    ([row, kind]) => row.match(/use\w+/g).map((name) => [name, kind]),
  ),
);

const useOnce = (make) => useState(make)[0];
const press = (key) => (app) => app.press(key);
const click = (app) => app.click(0, 0);
const wait = (app) => app.advance(100);
const resize = (app) => app.resize(30, 8);
const NEVER = new Promise(() => {});

interface Probe {
  /** Calls the hook. It calls `hit` for each thing that it does, and gives a value. */
  use(hook, context: { hit; ref; step: number }): unknown;
  /** Gives it something to react to. It gets the value of the last render. */
  poke?(app, value): unknown;
  /** What has come of it, where that is not told by `hit`. */
  read?(app, value): unknown;
  /** Props for the element. */
  props?(value): object;
}

const plain = (...args): Probe => ({ use: (hook) => hook(...args) });
const ofElement: Probe = { use: (hook, { ref }) => hook(ref), poke: resize };
const ticking = (...args): Probe => ({ use: (hook, { hit }) => hook(hit, ...args), poke: wait });
const moving: Probe = { use: (hook, { step }) => hook(step), poke: (app) => app.advance(2000) };
/** Work that is live for as long as its signal is not aborted. */
const useSignals = () => useOnce(() => []);
const liveSignals = (_app, { signals }) => signals.filter(({ aborted }) => !aborted).length;
const querying: Probe = {
  use(hook, { hit }) {
    const queryFn = async () => hit() ?? null;
    hook({
      queryKey: [],
      queryFn,
      initialPageParam: 0,
      getNextPageParam() {},
      staleTime: Infinity,
      refetchOnMount: false,
    });
    return state.useQueryClient();
  },
  poke: (_app, client) => client.invalidateQueries(),
};
const useBuffer = () => useOnce(() => new widgets.TextBuffer('some text'));

const PROBES: Record<string, Probe> = {
  useInput: { use: (hook, { hit }) => hook(hit), poke: press('x') },
  usePaste: { use: (hook, { hit }) => hook(hit), poke: (app) => app.paste('x') },
  useKeymap: { use: (hook, { hit }) => hook({ x: { keys: 'x', run: hit } }), poke: press('x') },
  useCommand: { use: (hook, { hit }) => hook({ id: 'x', label: 'x', key: 'x', run: hit }), poke: press('x') },
  useMouse: { use: (hook, { hit }) => hook(({ type }) => type === 'down' && hit()), poke: click },
  usePress: { use: (hook, { hit, ref }) => hook(ref, hit), poke: click },
  useDrag: {
    use: (hook, { hit, ref }) => hook(ref, ({ phase }) => phase === 'end' && hit()),
    poke: (app) => app.drag({ x: 0, y: 0 }, { x: 3, y: 0 }),
  },
  useScroll: {
    use: (hook, { ref }) => hook(ref, { keys: 'always' }),
    props: (_value) => ({ overflow: 'scroll', height: 1 }),
    poke: press('down'),
  },
  useSelection: {
    use: (hook, { hit, ref }) => hook({ count: 9, within: ref, actions: 'x', onSelect: hit }),
    poke: press('down'),
  },
  useMultiSelection: {
    use: (hook, { hit, ref }) =>
      hook({ index: 0, move() {} }, { count: 9, within: ref, actions: 'x', onCheckedChange: hit }),
    poke: press('space'),
  },
  useEditing: {
    use: (hook, { hit, ref }) => hook(useBuffer(), { within: ref, filter: (text) => hit() ?? text }),
    props: (handlers) => handlers,
    poke: press('x'),
  },
  useMouseSelection: {
    use: (hook, { hit }) => hook(useBuffer(), () => hit() ?? { line: 0, column: 0 }),
    props: (handlers) => handlers,
    poke: click,
  },
  useFocus: {
    use: (hook) => ({ ...hook({ id: 'stop' }), manager: core.useFocusManager() }),
    poke: (_app, { focus }) => focus('stop'),
    read: (app) => Number(app.text().includes('focus: stop')),
  },

  useTitle: { ...plain('mine'), read: (app) => Number(app.title() === 'mine') },
  useTerminalProgress: {
    ...plain(0.5),
    read: (app) =>
      Number(
        app
          .writes()
          .findLast((text) => text.includes(']9;4;'))
          ?.includes('1;50') ?? 0,
      ),
  },
  useCursor: {
    use: (hook) => hook().setCursorPosition({ x: 7, y: 0 }),
    read: (app) => Number(app.cursor().visible && app.cursor().x === 7),
  },
  useCursorStyle: {
    ...plain({ shape: 'bar' }),
    read: (app) =>
      Number(
        /[56]/.test(
          app
            .writes()
            .join('')
            .match(/\d(?= q)/g)
            .at(-1),
        ),
      ),
  },

  useInterval: ticking(100),
  useFrame: ticking(),
  useTick: ticking({ rate: 10 }),
  useTimeout: {
    // The first fires before it is hidden, and must not fire again. The second falls due while it is hidden.
    use: (hook, { hit }) => {
      hook(hit, 100);
      hook(hit, 200);
    },
    poke: wait,
  },
  useAnimation: { use: (hook) => hook({ interval: 100 }), poke: wait, read: (app) => app.pendingTimers() },
  useBus: {
    use(hook, { hit }) {
      const bus = useOnce(state.createBus);
      hook(bus, 'topic', hit);
      return bus;
    },
    poke: (_app, bus) => bus.emit('topic'),
  },
  useProgram: {
    use(hook, { hit }) {
      const source = useOnce(() => state.createMockSource());
      hook({ init: 0, update: () => 0, subscriptions: () => [state.Sub.source('mock', source, hit)] });
      return source;
    },
    poke: (_app, source) => source.emit(),
  },
  useStream: {
    use(hook, { hit }) {
      const opened = useOnce(() => []);
      hook(() => opened[opened.push(new PassThrough()) - 1], [], { initial: 0, reduce: hit });
      return opened;
    },
    poke: (_app, opened) => opened.at(-1).destroyed || opened.at(-1).write('x'),
  },
  useTask: {
    use(hook) {
      const signals = useSignals();
      const { run } = hook((signal) => signals.push(signal) && NEVER);
      useEffect(() => void (liveSignals(undefined, { signals }) || run()), []);
      return { signals };
    },
    read: liveSignals,
  },
  useAsyncEffect: {
    use(hook) {
      const signals = useSignals();
      hook(async (signal) => signals.push(signal), []);
      return { signals };
    },
    read: liveSignals,
  },
  useBackgroundEffect: {
    use(hook) {
      const signals = useSignals();
      hook(() => {
        const controller = new AbortController();
        signals.push(controller.signal);
        return () => controller.abort();
      }, []);
      return { signals };
    },
    read: liveSignals,
  },
  useQuery: querying,
  useInfiniteQuery: querying,

  useMutation: { use: (hook, { hit }) => hook({ mutationFn: hit }), poke: (_app, { mutateAsync }) => mutateAsync() },
  useForm: { use: (hook, { hit }) => hook({ defaultValues: {}, onSubmit: hit }), poke: (_app, form) => form.submit() },
  useDialog: {
    use: (hook, { hit }) => ({ ...hook(), hit }),
    async poke(app, { confirm, hit }) {
      const answer = confirm('Sure?');
      await app.waitFor('Sure?');
      await app.press('y');
      if (await answer) hit();
    },
  },
  useDialogResult: { use: (hook) => hook(), read: (_app, { resolve }) => Number(typeof resolve === 'function') },
  useToast: {
    use: (hook, { hit }) => ({ ...hook(), hit }),
    async poke(app, { push, clear, hit }) {
      push('Saved');
      await app.waitFor('Saved');
      hit(clear());
    },
  },
  useDetachedRender: {
    use: (hook) => hook(),
    poke: (_app, renderDetached) => renderDetached('key', <Text>apart</Text>),
    read: (app) => Number(app.text().includes('apart')),
  },
  useUnmount: {
    use(hook) {
      const calls = useOnce(() => []);
      hook(() => calls.push('gone'));
      return calls;
    },
    read: (_app, calls) => Number(calls.length === 0),
  },

  useStore: {
    use(hook) {
      const store = useOnce(() => state.createStore((count) => count + 1, 0));
      return { count: hook(store), add: store.dispatch };
    },
    poke: (_app, { add }) => add(),
  },
  useSignal: {
    use(hook) {
      const count = useOnce(() => state.signal(0));
      return { count: hook(count), add: () => count.value++ };
    },
    poke: (_app, { add }) => add(),
  },
  useHistory: { ...plain(0), poke: (_app, { set }) => set((count) => count + 1) },
  usePreservedState: { ...plain('key', 0), poke: (_app, [, set]) => set((count) => count + 1) },
  useControlled: { ...plain(undefined, 0), poke: (_app, [, set]) => set(1) },
  useKeyMode: { ...plain(), poke: (_app, [, set]) => set('insert') },
  useSession: plain(),
  useLatest: { use: (hook, { step }) => hook(step) },
  useStable: { use: (hook, { step }) => hook({ step }) },
  useHighlight: {
    use(hook, { step }) {
      const told = useOnce(() => []);
      hook((item) => told.push(item), step, String, String);
      return told;
    },
  },
  useSpring: moving,
  useTween: moving,
  useWindowSize: { ...plain(), poke: resize },
  useMediaQuery: { ...plain({ maxWidth: 30 }), poke: resize },
  useTerminalColors: { ...plain(), poke: (app) => app.setColorScheme('light') },
  useColorScheme: { ...plain(), poke: (app) => app.setColorScheme('light') },
  useTerminalFocus: { ...plain(), poke: (app) => app.send('\x1b[O') },
  useHover: { use: (hook, { ref }) => hook(ref), poke: (app) => app.mouseMove(0, 0) },
  useFocusWithin: { use: (hook, { ref }) => hook(ref) },
  useBoxMetrics: ofElement,
  useBoundingRect: ofElement,
  useIsInView: ofElement,
  useStyledValue: { use: (hook, { ref }) => hook(ref, readPresence) },
  useCustomProperty: { use: (hook, { ref }) => hook('--gap', ref) },
  usePartStyles: { use: (hook, { ref }) => hook(ref, { label: { bold: true } }) },
  useGradient: plain(['red', 'blue']),
  useWidget: { use: (hook) => hook('Probe', {}).root.widget },
  useScrollerStyle: plain(true, {}),
  useScrollProps: plain({}, { top: 0, extent: 0, scrollTo() {} }),
  useScrollback: { use: (hook, { ref }) => hook(ref, { count: 1, finished: 0, elementAt: () => ref.current }) },
  useScrollbackDelay: { use: (hook, { ref }) => hook(ref, true) },
  useVirtualSelection: { use: (hook, { ref }) => hook(ref).isHeld },
  useVirtualRows: { ...plain({ count: 99 }), poke: (_app, { scrollTo }) => scrollTo({ top: 5 }) },
  useTextView: { use: (hook, { ref }) => hook(useBuffer(), { within: ref, isFocused: true }) },
  useStdin: { use: (hook) => hook().isRawModeSupported },
  useStdout: { use: (hook) => hook().stdout.columns, poke: resize },
  useStderr: { use: (hook) => hook().stderr.isTTY },
  useExitSignal: { use: (hook) => hook().aborted },
  useFlushUpdates: { use: (hook) => typeof hook() },
};
const readPresence = (element) => ({ isThere: element !== undefined });
// The other values need no arguments.
for (const [name, kind] of KINDS) if (kind === 'Value') PROBES[name] ??= plain();

const Title = () => core.useTitle('outer');
const Sibling = ({ suspends }) => (suspends ? use(NEVER) : null);
const WAYS = {
  never: (child) => child,
  Suspense: (child, isHidden) => (
    <Suspense>
      {child}
      <Sibling suspends={isHidden} />
    </Suspense>
  ),
  Activity: (child, isHidden) => <Activity mode={isHidden ? 'hidden' : 'visible'}>{child}</Activity>,
};

/** Pokes a hook before, while and after it is hidden. Gives how much it did each time, and its last value. */
async function observe(name, way, Mode) {
  const { use: useProbe, poke, read, props } = PROBES[name];
  const isValue = KINDS.get(name) === 'Value';
  let hits = 0;
  let value;
  let dialog;
  const hit = () => void hits++;
  const step = state.signal(0);
  const hidden = state.signal(false);
  function Probed() {
    const ref = useRef(null);
    const current = useProbe(hooks[name], { hit, ref, step: state.useSignal(step) });
    value = current;
    return (
      <Box ref={ref} focusable autoFocus flexDirection="column" onScroll={hit} {...props?.(current)}>
        <Text flexShrink={0}>{'a\nb\nc\nd'}</Text>
      </Box>
    );
  }
  const Screen = () => (
    <Mode>
      <state.Router>
        <state.Route name="home">
          <core.FocusScope trap={false}>{WAYS[way](<Probed />, state.useSignal(hidden))}</core.FocusScope>
        </state.Route>
      </state.Router>
    </Mode>
  );
  // Keys, the mouse and focus reports are asked for from outside, so the terminal always sends them.
  function App() {
    dialog = widgets.useDialog();
    core.useInput(() => {});
    core.useMouse(() => {});
    core.useTerminalFocus();
    return (
      <Box flexDirection="column">
        {name !== 'useDialogResult' && <Screen />}
        <Text>focus: {core.useFocusManager().activeId === 'stop' && 'stop'}</Text>
      </Box>
    );
  }
  const app = await renderTest(
    <>
      <Title />
      <App />
    </>,
    { env: { WT_SESSION: '1' }, columns: 60, rows: 14, alternateScreen: true, mouse: true },
  );
  if (name === 'useDialogResult') void dialog.show(<Screen />);
  const done = [];
  for (const isHidden of [false, true, false]) {
    hidden.value = isHidden;
    await app.settle();
    const before = hits;
    // A value only changes while it is hidden, so it is right afterwards only if it catches up.
    if (!isValue || isHidden) {
      step.value++;
      await poke?.(app, value);
      await app.settle();
    }
    done.push(read ? read(app, value) : hits - before);
  }
  if (isValue) await app.advance(2000);
  const last = isValue && JSON.stringify({ value }, (key, each) => (key === 'env' ? undefined : each));
  await app.unmount();
  return { done, last, timers: app.pendingTimers() };
}

test('the docs give a kind to every hook of every entry point, and each has a probe', () => {
  const exported = readFileSync('test/__snapshots__/exports.test.ts.snap', 'utf8').match(
    /(?<=export \w+ )use[A-Z]\w*/g,
  );
  expect([...KINDS.keys()].sort()).toEqual([...new Set(exported)].sort());
  expect(Object.keys(PROBES).sort()).toEqual([...KINDS.keys()].sort());
});

const GOES_ON = { Suspense: ['Work', 'Lasting'], Activity: ['Lasting'] };

test.each([...KINDS])('%s is of the kind %s', async (name, kind) => {
  const usual = await observe(name, 'never', Fragment);
  if (kind !== 'Value') expect(Math.min(...usual.done.slice(0, 2))).toBeGreaterThan(0);
  for (const [way, Mode] of [
    ['Suspense', Fragment],
    ['Activity', Fragment],
    ['Suspense', StrictMode],
    ['Activity', StrictMode],
  ]) {
    const expected = { ...usual, timers: 0 };
    if (kind !== 'Value' && !GOES_ON[way].includes(kind)) expected.done = usual.done.with(1, 0);
    expect({ way, isStrict: Mode === StrictMode, ...(await observe(name, way, Mode)) }).toMatchObject(expected);
  }
});
