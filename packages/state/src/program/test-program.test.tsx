import { StrictMode, useLayoutEffect } from 'react';
import { Cmd, createMockSource, Sub, testProgram, useProgram } from 'tessera-tui/state';
import { renderTest } from 'tessera-tui/testing';

const forever = Cmd.task(() => new Promise(() => {}));

test('a program has the same model in a test as in an app', async () => {
  const logic = {
    init: [[], Cmd.task(() => 'init')],
    update: (log, message) => [...log, JSON.stringify(message)],
    subscriptions: (log) => [
      log.length !== 4 && Sub.resize((size) => size),
      Sub.keys(({ name, text, ctrl, shift, meta }) => ({ name, text, ctrl, shift, meta })),
    ],
  };
  const keys = ['a', 'A', '?', 'space', 'enter', 'tab', 'shift+tab', 'ctrl+s', 'alt+x', 'up', 'f5', 'backspace', 'é'];
  let model;
  function App() {
    [model] = useProgram(logic);
  }
  const app = await renderTest(<App />, { columns: 40, rows: 10 });
  await app.resize(50, 12);
  await app.press(...keys);

  const driver = testProgram(logic, { columns: 40, rows: 10 });
  await driver.settle();
  await driver.emit('resize', { columns: 50, rows: 12 });
  await driver.press(...keys);
  expect(driver.model).toEqual(model);
});

test('a later quit ends the wait for a command that never ends, and so does stop', async () => {
  const logic = { init: 0, update: (model, command) => [model, command] };
  const quitting = testProgram(logic);
  await quitting.send(
    Cmd.batch(
      forever,
      Cmd.sequence(
        Cmd.task(() => {}),
        Cmd.quit(7),
      ),
    ),
  );
  expect(quitting.quit).toEqual({ value: 7 });

  const stopped = testProgram(logic);
  const waits = Promise.allSettled([stopped.send(forever), stopped.waitFor(() => false)]);
  stopped.stop();
  expect((await waits).map(({ status }) => status)).toEqual(['fulfilled', 'rejected']);
});

test("what init and a child's effect send reaches a source that is started once, also in StrictMode", async () => {
  const mock = createMockSource();
  const source = (context) => mock.sent.push('start') && mock(context);
  const Child = ({ dispatch }) => useLayoutEffect(() => void (mock.sent.length || dispatch('child')), []);
  function App() {
    const [, dispatch] = useProgram({
      init: [0, Cmd.send('mock', 'init')],
      update: (model, message) => [model, Cmd.send('mock', message)],
      subscriptions: () => [Sub.source('mock', source, String)],
    });
    return <Child dispatch={dispatch} />;
  }
  await renderTest(
    <StrictMode>
      <App />
    </StrictMode>,
  );
  expect(mock.sent).toEqual(['start', 'init', 'child']);
});
