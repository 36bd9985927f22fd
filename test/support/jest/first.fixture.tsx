import { useEffect } from 'react';
import { renderTest } from 'tessera-tui/testing';

test('leaves an app and a variable', async () => {
  function App() {
    useEffect(() => () => void Object.assign(globalThis, { hasEnded: true }), []);
    return null;
  }
  await renderTest(<App />);
  process.env.LEFT = 'behind';
});

test('fails', () => expect(1).toBe(2));

test('never ends', () => new Promise(() => {}), 10);

test('throws in a callback', () =>
  new Promise((resolve) =>
    setImmediate(() => {
      setImmediate(resolve);
      throw new Error('uncaught');
    }),
  ));
