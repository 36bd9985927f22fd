/** @isolated */
// Apps in one process share nothing.
import { PassThrough, Writable } from 'node:stream';
import fc from 'fast-check';
import { startTransition, useActionState, useLayoutEffect, useOptimistic, useState, useTransition } from 'react';
import { internal, render, Text } from 'tessera-tui';
import { useQuery, useQueryClient } from 'tessera-tui/state';
import { runs } from './support/runs.js';

function streams() {
  const stdout = Object.assign(new PassThrough(), { isTTY: true, columns: 60, rows: 10, text: '' });
  stdout.on('data', (data) => (stdout.text += data));
  return { stdin: new PassThrough(), stdout, stderr: stdout, env: { TERM: 'xterm-256color' } };
}

test.each([
  [0, 1],
  [1, 0],
])('one app has the console, two leave it to the process, and it stays there: %d ends first', async (first, last) => {
  const { log } = console;
  const options = [streams(), streams()];
  const apps = [render(<Text>one</Text>, options[0])];
  console.log('alone');
  await apps[0].waitUntilRenderFlush();
  expect(options[0].stdout.text).toContain('alone');
  apps.push(render(<Text>two</Text>, options[1]));
  expect(console.log).toBe(log);
  for (const app of [apps[first], apps[last]]) {
    app.unmount();
    expect(console.log).toBe(log);
  }
});

test('an app ends when its stream is destroyed, even in the middle of a write', async () => {
  const stdout = Object.assign(new Writable({ write() {} }), { isTTY: true });
  const app = render(<Text>hello</Text>, { ...streams(), stdout });
  stdout.destroy();
  await expect(app.waitUntilExit()).resolves.toBeUndefined();
});

test('no timer keeps the queries of an app that has ended', async () => {
  let client;
  function App() {
    client = useQueryClient();
    return <Text>{useQuery({ queryKey: ['key'], queryFn: () => 'data' }).data}</Text>;
  }
  const timers = new Set();
  const { setTimeout: set, clearTimeout: clear } = globalThis;
  globalThis.setTimeout = (callback, delay) => {
    const timer = set(callback, delay);
    if (delay > 60_000) timers.add(timer);
    return timer;
  };
  globalThis.clearTimeout = (timer) => {
    timers.delete(timer);
    clear(timer);
  };
  try {
    const app = render(<App />, streams());
    await app.waitUntilRenderFlush();
    app.unmount();
    expect(timers.size).toBe(1);
    await app.waitUntilExit();
    expect([timers.size, client.getQueryData(['key'])]).toEqual([0, 'data']);
  } finally {
    Object.assign(globalThis, { setTimeout: set, clearTimeout: clear });
  }
});

/** An app with each kind of action. Without the library's root around it, React alone decides what waits. */
function actionApp(isBare) {
  const app = new internal.App(internal.resolveSettings({ ...streams(), patchConsole: false }));
  const waiting = [];
  const wait = () => new Promise((resolve) => waiting.push(resolve));
  let shown;
  let steps;
  function Actions() {
    const [count, setCount] = useState(0);
    const [other, setOther] = useState(0);
    const [hoped, hope] = useOptimistic(count, (old) => old + 100);
    const [isPending, start] = useTransition();
    const [saves, save, isSaving] = useActionState((old) => wait().then(() => old + 1), 0);
    const add = () => setCount((old) => old + 1);
    const addLater = async () => {
      await wait();
      startTransition(add);
    };
    steps = {
      urgent: add,
      transition: () => startTransition(() => setOther((old) => old + 1)),
      action: () => start(addLater),
      hopefulAction: () => start(() => [hope(), addLater()][1]),
      bareAction: () => startTransition(() => [add(), addLater()][1]),
      hopefulBareAction: () => startTransition(() => [hope(), addLater()][1]),
      quietAction: () => startTransition(addLater),
      twoStages: () => start(() => addLater().then(addLater)),
      save: () => startTransition(save),
      finishFirst: () => waiting.shift()?.(),
      finishLast: () => waiting.pop()?.(),
    };
    useLayoutEffect(() => {
      shown = { count, other, hoped, isPending, saves, isSaving };
    });
    return null;
  }
  const { updates } = app.parts;
  updates.render(isBare ? <Actions /> : app.provide(<Actions />));
  return {
    async step({ name, isEvent }) {
      if (isEvent) updates.asEvent(steps[name]);
      else steps[name]();
      await updates.waitUntilRenderFlush();
      return shown;
    },
    unmount: () => app.instance.unmount(),
    async end() {
      while (waiting.length > 0) await this.step({ name: 'finishFirst' });
      app.instance.unmount();
      return shown;
    },
  };
}

const starts = [
  'urgent',
  'transition',
  'action',
  'hopefulAction',
  'bareAction',
  'hopefulBareAction',
  'twoStages',
  'save',
];

function scripts(names) {
  const name = fc.oneof(fc.constantFrom(...names), fc.constantFrom('finishFirst', 'finishLast'));
  return fc.array(fc.record({ who: fc.nat(1), name, isEvent: fc.boolean() }), { maxLength: 24, size: 'max' });
}

const script = (names) => names.split(' ').map((name) => ({ who: 0, name, isEvent: false }));
const queuedSaves = script('save save finishFirst twoStages finishFirst');

/** What an app shows after each step, and at its end. */
async function play(app, steps) {
  const shown = [];
  for (const step of steps) shown.push(await app.step(step));
  return [...shown, await app.end()];
}

test('an app that is alone shows its actions exactly as React does', async () => {
  await fc.assert(
    fc.asyncProperty(scripts([...starts, 'quietAction']), async (steps) => {
      const expected = await play(actionApp(true), steps);
      expect(await play(actionApp(false), steps)).toEqual(expected);
    }),
    { ...runs(15), examples: [[queuedSaves], [script('quietAction quietAction finishFirst transition')]] },
  );
});

test.each(['action', 'hopefulAction', 'bareAction', 'quietAction', 'save'])(
  'an app that was alone when it started its %s still waits for it, and the next app does not',
  async (name) => {
    const steps = script(`${name} transition urgent transition finishFirst`);
    const expected = await play(actionApp(true), steps);
    const first = actionApp(false);
    const before = [await first.step(steps[0]), await first.step(steps[1])];
    const second = actionApp(false);
    const ofSecond = await play(second, script('transition action finishFirst'));
    expect([...before, ...(await play(first, steps.slice(2)))]).toEqual(expected);
    expect([ofSecond[0].other, ofSecond[2].count]).toEqual([1, 1]);
  },
);

test('an app that is alone listens to a thenable as often as React does', async () => {
  const counts = [];
  for (const isBare of [true, false]) {
    const app = actionApp(isBare);
    let count = 0;
    const then = (resolve) => resolve(count++);
    startTransition(() => ({ then }));
    expect((await play(app, script('transition')))[0].other).toBe(1);
    counts.push(count);
  }
  expect(counts[0]).toBeGreaterThan(0);
  expect(counts[1]).toBe(counts[0]);
});

test('among several apps, useTransition marks an action that starts outside an event, in any lane', async () => {
  // React has ten lanes for transitions, and then uses them again.
  const steps = script(`action ${'transition '.repeat(10)}action finishFirst finishFirst`);
  const expected = await play(actionApp(true), steps);
  const other = actionApp(false);
  expect(await play(actionApp(false), steps)).toEqual(expected);
  await other.end();
});

test('the action of an app that has ended holds up no later app', async () => {
  const first = actionApp(false);
  await first.step({ name: 'action' });
  first.unmount();
  expect((await play(actionApp(false), script('transition')))[0].other).toBe(1);
});

test("each app's actions and transitions show as React shows those of an app that is alone", async () => {
  await fc.assert(
    fc.asyncProperty(scripts(starts), async (steps) => {
      const expected = [];
      for (const who of [0, 1]) {
        const own = steps.filter((step) => step.who === who);
        expected.push(await play(actionApp(true), own));
      }
      const apps = [actionApp(false), actionApp(false)];
      const actual = [[], []];
      for (const step of steps) actual[step.who].push(await apps[step.who].step(step));
      for (const who of [0, 1]) actual[who].push(await apps[who].end());
      expect(actual).toEqual(expected);
    }),
    { ...runs(40), examples: [[queuedSaves]] },
  );
});
