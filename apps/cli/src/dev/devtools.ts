import { explainImportError } from 'tessera-tui';

/** Connects to the standalone React DevTools, on localhost at the port in `REACT_DEVTOOLS_PORT` or else 8097. */
export async function connectDevTools(): Promise<void> {
  const { WebSocket } = await import('ws');
  const before = ['self', 'window'].filter((name) => !(name in globalThis));
  // Its backend was written for browsers.
  for (const name of before) Object.assign(globalThis, { [name]: globalThis });
  const { default: devtools } = await import('react-devtools-core').catch(
    explainImportError({
      name: 'react-devtools-core',
      neededBy: '--devtools',
      install: '--save-dev react-devtools-core',
    }),
  );
  const port = Number(process.env.REACT_DEVTOOLS_PORT ?? 8097);
  const websocket = new WebSocket(`ws://localhost:${port}`);
  // DevTools must not keep an app that has ended.
  websocket.on('upgrade', ({ socket }) => socket.unref());
  websocket.on('error', () =>
    console.error(
      `React DevTools is not listening on port ${port}. Start it with npx react-devtools, and then start the app again.`,
    ),
  );
  devtools.initialize();
  devtools.connectToDevTools({ websocket, retryConnectionDelay: 2 ** 30 });
}
