/** @isolated */
// A form, queries, a stream, a program and a bus in one app, under random delays, failures, suspensions and unmounts.
// Whatever the order, each input has exactly one outcome.
import { EventEmitter } from 'node:events';
import { notifyManager, onlineManager, timeoutManager } from '@tanstack/react-query';
import fc from 'fast-check';
import { Activity, Fragment, StrictMode, Suspense, use } from 'react';
import { render, renderToString, useTimeout } from 'tessera-tui';
import { Field, useForm } from 'tessera-tui/components';
import {
  Cmd,
  createBus,
  createMockSource,
  Sub,
  useBus,
  useMutation,
  useProgram,
  useQuery,
  useQueryClient,
  useStream,
} from 'tessera-tui/state';
import { runs } from './support/runs.js';

const turn = () => new Promise(setImmediate);
const NEVER = new Promise(() => {});
const RETRY_DELAY = 7;
const TIMEOUT = 777;

/** All that takes time. The scenario says which piece ends next, and whether it fails. */
class World {
  waiting = [];

  later(run) {
    this.waiting.push(run);
    return () => {
      this.waiting = this.waiting.filter((each) => each !== run);
    };
  }

  work(onEnd = (_fails) => {}) {
    return new Promise((resolve, reject) =>
      this.later((fails) => {
        onEnd(fails);
        if (fails) reject(new Error('failed'));
        else resolve(undefined);
      }),
    );
  }

  end(index, fails) {
    this.waiting.splice(index % this.waiting.length, 1)[0]?.(fails);
  }
}

let world: World;
afterAll(() => void Reflect.deleteProperty(performance, 'now'));
beforeAll(() => {
  // React and the reader of streams yield after some milliseconds, which would make a run depend on the machine's load.
  Object.defineProperty(performance, 'now', { value: () => 0, configurable: true });
  // The first use sets TanStack's timers up, and then they can be taken over.
  const FirstUse = () => void useQueryClient();
  renderToString(<FirstUse />);
  notifyManager.setScheduler(queueMicrotask);
  timeoutManager.setTimeoutProvider({
    setTimeout: (callback, delay) => (delay === RETRY_DELAY ? world.later(() => callback()) : () => {}),
    clearTimeout: (cancel) => cancel?.(),
  });
});

/** Notes how a promise ends. */
function watch(promise) {
  const seen = { outcome: 'none', value: undefined };
  promise.then(
    (value) => Object.assign(seen, { outcome: 'resolved', value }),
    () => Object.assign(seen, { outcome: 'rejected' }),
  );
  return seen;
}

// Each part has a component, the inputs that it takes, and a check for when all is quiet.

function formPart(view, { busy }) {
  const isFree = (name) => !name.startsWith('taken');
  const submits = [];
  const sent = [];
  let form;
  let succeeded = 0;
  let serial = 0;
  /** The submit that has to go through: nothing has changed or failed since. */
  let owed;
  const values = { name: 'free', token: 'set' };
  const validate = async (name, { signal }) => {
    await world.work((fails) => {
      if (fails && !signal.aborted) owed = undefined;
    });
    return isFree(name) ? undefined : 'Taken';
  };
  const onSubmit = (given) => {
    sent.push(given);
    return world.work((fails) => fails || succeeded++);
  };
  const change = (name, value) => {
    if (values[name] !== value) owed = undefined;
    values[name] = value;
    form.setValue(name, value);
  };
  return {
    View() {
      form = useForm({ defaultValues: { name: 'free', token: 'set' }, onSubmit });
      if (busy === 'swaps' && form.isSubmitting) return null;
      const disabled = busy === 'disables' && form.isSubmitting;
      return (
        <>
          <Field form={form} name="name" validate={validate} disabled={disabled} children={() => null} />
          <Activity mode={view.isTabHidden ? 'hidden' : 'visible'}>
            <Field form={form} name="token" required disabled={disabled} children={() => null} />
          </Activity>
        </>
      );
    },
    inputs: {
      name: (number) => change('name', `${number % 3 ? 'free' : 'taken'} ${++serial}`),
      token: (number) => change('token', number % 3 ? `set ${++serial}` : ''),
      submit() {
        // One that repeats a submit under way shares its fate.
        const given = JSON.stringify(values);
        const isRepeat = submits.some((each) => each.given === given && each.outcome === 'none');
        submits.push(Object.assign(watch(form.submit()), { given }));
        if (!isRepeat && isFree(values.name) && values.token && view.isMounted) owed = { ...values };
      },
      reset() {
        owed = undefined;
        Object.assign(values, { name: `free ${++serial}`, token: 'set' });
        form.reset({ ...values });
      },
    },
    check() {
      expect(sent.filter(({ name, token }) => !isFree(name) || !token)).toEqual([]);
      expect(submits.filter(({ outcome }) => outcome !== 'resolved')).toEqual([]);
      expect(submits.filter(({ value }) => value).length).toBe(succeeded);
      expect(sent.length).toBeLessThanOrEqual(submits.length);
      if (!view.isMounted) return;
      expect([form.isSubmitting, form.isValidating, form.values]).toEqual([false, false, values]);
      if (owed) expect(sent.at(-1)).toEqual(owed);
    },
  };
}

function queryPart(view) {
  const calls = [];
  let query;
  let mutation;
  let client;
  const retries = { retry: 1, retryDelay: RETRY_DELAY };
  const attempt = (call) => world.work((fails) => call.attempts.push(fails ? 'failed' : 'done')).then(() => call.id);
  const start = (begin) => {
    const call = { id: calls.length, attempts: [] };
    calls.push(Object.assign(call, { seen: watch(begin(call)) }));
  };
  return {
    View() {
      client = useQueryClient();
      query = { ...useQuery({ queryKey: ['shown'], queryFn: () => world.work().then(() => 'data'), ...retries }) };
      mutation = useMutation({ mutationFn: attempt, ...retries });
      return null;
    },
    inputs: {
      mutate: () => start((call) => mutation.mutateAsync(call)),
      fetch: () =>
        start((call) => client.fetchQuery({ queryKey: [call.id], queryFn: () => attempt(call), ...retries })),
      network: () => onlineManager.setOnline(!onlineManager.isOnline()),
      invalidate: () => void client.invalidateQueries({ queryKey: ['shown'] }),
    },
    check() {
      for (const { id, attempts, seen } of calls) {
        expect(['done', 'failed,done', 'failed,failed']).toContain(attempts.join());
        expect(seen).toEqual(attempts.includes('done') ? { outcome: 'resolved', value: id } : { outcome: 'rejected' });
      }
      if (view.isMounted)
        expect([query.isFetching, query.isPending, mutation.isPending]).toEqual([false, false, false]);
    },
  };
}

const CHUNKS = ['', 'text', '\ud83d', Float32Array.of(0.5), 0, null];

function streamPart(view) {
  const given = [];
  let controller;
  let ending;
  let cancels = 0;
  let stream;
  const source = new ReadableStream({
    start(own) {
      controller = own;
    },
    cancel: () => void cancels++,
  });
  const whileOpen = (act) => (number) => ending || cancels || act(number);
  return {
    View() {
      stream = useStream(source, [], { initial: [], reduce: (all, chunk) => [...all, chunk] });
      return null;
    },
    inputs: {
      chunk: whileOpen((number) => {
        given.push(CHUNKS[number % CHUNKS.length]);
        controller.enqueue(given.at(-1));
      }),
      close: whileOpen((number) => {
        ending = number % 2 ? 'done' : 'error';
        if (ending === 'done') controller.close();
        else controller.error(new Error('failed'));
      }),
    },
    check() {
      expect(stream.data).toEqual(given.slice(0, stream.data.length));
      if (!view.isMounted) return ending || expect(cancels).toBe(1);
      if (view.wasCovered && stream.status === 'cancelled') return ending || expect(cancels).toBe(1);
      expect([stream.status, cancels]).toEqual([ending ?? 'streaming', 0]);
      // A web stream that fails throws away what it has queued.
      if (ending !== 'error') expect(stream.data).toEqual(given);
    },
  };
}

function programPart(view) {
  const mock = createMockSource();
  const bus = createBus();
  const log = [];
  /** What has been given, and whether it has to arrive. */
  const given = new Map();
  let starts = 0;
  let fired = 0;
  let dispatch;
  const source = (context) => ++starts && mock(context);
  async function* greeting() {
    yield '';
  }
  const logic = {
    init: 0,
    update(count, message) {
      if (message.task === undefined) return log.push(message);
      const result = () => message.task;
      return [count, Cmd.task(() => world.work().then(result), result)];
    },
    subscriptions: () => [Sub.source('mock', source, String), Sub.source('greeting', greeting, String)],
  };
  const give = (kind, send) => () => {
    const message = `${kind} ${given.size}`;
    given.set(message, kind !== 'task' && view.isMounted && !view.isStopped);
    send(message);
  };
  return {
    View() {
      dispatch = useProgram(logic)[1];
      useBus(bus, 'topic', (message) => log.push(message));
      useTimeout(() => fired++, TIMEOUT);
      return null;
    },
    inputs: {
      task: give('task', (task) => dispatch({ task })),
      event: give('event', mock.emit),
      message: give('message', (message) => bus.emit('topic', message)),
    },
    check() {
      const owed = [...given].filter(([message, isOwed]) => isOwed || (view.isMounted && message.startsWith('task')));
      expect(log).toEqual([...new Set(log)]);
      expect(owed.filter(([message]) => !log.includes(message))).toEqual([]);
      expect(log.includes('')).toBe(true);
      expect(mock.isActive()).toBe(view.isMounted);
      if (!view.wasCovered) expect(starts).toBe(1);
      expect(view.isMounted ? [1] : [0, 1]).toContain(fired);
    },
  };
}

const Sibling = ({ suspends }) => (suspends ? use(NEVER) : null);

async function play({ steps, isStrict, busy }) {
  world = new World();
  onlineManager.setOnline(true);
  const view = { isMounted: true, isSuspended: false, isCovered: false, wasCovered: false, isTabHidden: false };
  const parts = [formPart, queryPart, streamPart, programPart].map((part) => part(view, { busy }));
  const Mode = isStrict ? StrictMode : Fragment;
  const tree = () => (
    <Mode>
      <Activity mode={view.isCovered ? 'hidden' : 'visible'}>
        <Suspense>
          {view.isMounted && parts.map(({ View }, index) => <View key={index} />)}
          <Sibling suspends={view.isSuspended} />
        </Suspense>
      </Activity>
    </Mode>
  );
  let now = 0;
  const clock = {
    now: () => now,
    setTimeout(callback, delay) {
      const due = now + delay;
      return world.later(() => {
        now = Math.max(now, due);
        callback();
      });
    },
  };
  const silence = Object.assign(new EventEmitter(), { write: (_text, done) => done?.() ?? true });
  const app = render(tree(), { stdout: silence, stderr: silence, stdin: silence, env: {}, patchConsole: false, clock });
  const exited = watch(app.waitUntilExit());
  const show = (change) => {
    Object.assign(view, change);
    view.wasCovered ||= view.isCovered;
    // What is uncovered under a fallback does not show yet.
    view.isStopped = view.isCovered || (view.isStopped && view.isSuspended);
    app.rerender(tree());
  };
  const inputs = Object.assign(
    {
      succeed: (number) => world.end(number, false),
      fail: (number) => world.end(number, true),
      suspend: () => show({ isSuspended: !view.isSuspended }),
      cover: () => show({ isCovered: !view.isCovered }),
      tab: () => show({ isTabHidden: !view.isTabHidden }),
      // What is removed under a fallback only goes once that does.
      unmount: () => show({ isMounted: false, isSuspended: false }),
    },
    ...parts.map((part) => part.inputs),
  );
  try {
    await app.waitUntilRenderFlush();
    for (const [input, number, pause] of steps) {
      inputs[input](number);
      if (pause === 'microtask') await undefined;
      else if (pause === 'turn') await turn();
    }
    onlineManager.setOnline(true);
    show({ isSuspended: false, isCovered: false });
    for (await app.waitUntilRenderFlush(); world.waiting.length > 0; await app.waitUntilRenderFlush()) {
      while (world.waiting.length > 0) world.end(0, false);
    }
    expect(exited.outcome).toBe('none');
    for (const part of parts) part.check();
  } finally {
    app.unmount();
  }
}

const WEIGHTS = {
  ...{ name: 4, token: 3, submit: 8, reset: 1, mutate: 2, fetch: 2, invalidate: 1, network: 1, chunk: 4, close: 1 },
  ...{ task: 2, event: 2, message: 2, succeed: 12, fail: 5, suspend: 4, cover: 1, tab: 2, unmount: 1 },
};
const step = fc.tuple(
  fc.constantFrom(...Object.entries(WEIGHTS).flatMap(([input, weight]) => Array(weight).fill(input))),
  fc.nat(11),
  fc.constantFrom('none', 'microtask', 'turn', 'turn'),
);
const scenario = fc.record({
  steps: fc.array(step, { maxLength: 30, size: 'max' }),
  isStrict: fc.boolean(),
  busy: fc.constantFrom('stays', 'swaps', 'disables'),
});

test('each input has exactly one outcome, and React has nothing to warn of', async () => {
  const { error } = console;
  const warnings = [];
  console.error = (...text) => warnings.push(text);
  try {
    await fc.assert(
      fc.asyncProperty(scenario, async (each) => {
        warnings.length = 0;
        await play(each);
        expect(warnings).toEqual([]);
      }),
      runs(200),
    );
  } finally {
    console.error = error;
  }
}, 3_600_000);
