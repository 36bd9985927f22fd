// A WebSocket chat. Without an argument it starts its own server, which others on this machine can join by its URL.
import { createServer } from 'node:http';
import { Static, Text } from 'tessera-tui';
import { TextInput } from 'tessera-tui/components';
import { Cmd, runProgram, Sub, type WebSocketEvent } from 'tessera-tui/state';
import { WebSocketServer } from 'ws';
import { listenOnLoopback } from './loopback.js';

async function serve(): Promise<string> {
  const server = createServer();
  const sockets = new WebSocketServer({ server });
  let guests = 0;
  sockets.on('connection', (socket) => {
    const name = `guest ${++guests}`;
    socket.on('error', () => socket.terminate());
    socket.on('message', (data) => {
      if (String(data) === '/drop') socket.terminate();
      else for (const client of sockets.clients) client.send(`${name}: ${data}`);
    });
  });
  return `ws://${await listenOnLoopback(server)}`;
}

interface Model {
  readonly lines: readonly string[];
  readonly draft: string;
  readonly isOpen: boolean;
}

type Message = WebSocketEvent | { type: 'edit' | 'say'; text: string };

const url = process.argv[2] ?? (await serve());

const ended = runProgram<Model, Message>({
  init: { lines: [], draft: '', isOpen: false },
  update(model, message) {
    switch (message.type) {
      case 'edit':
        return { ...model, draft: message.text };
      case 'say':
        return message.text === '' ? model : [{ ...model, draft: '' }, Cmd.send(url, message.text)];
      case 'message':
        return { ...model, lines: [...model.lines, String(message.data)] };
      case 'failure':
        return [model, Cmd.quit(message.error)];
      default:
        return { ...model, isOpen: message.type === 'open' };
    }
  },
  subscriptions: () => [Sub.webSocket(url, (event) => event)],
  view: ({ lines, draft, isOpen }, dispatch) => (
    <>
      <Static items={lines}>
        {(line, index) => (
          <Text key={index} literal>
            {line}
          </Text>
        )}
      </Static>
      <TextInput
        value={draft}
        onChange={(text) => dispatch({ type: 'edit', text })}
        onSubmit={(text) => dispatch({ type: 'say', text })}
        placeholder="Say something, or /drop to lose the connection"
        borderStyle="round"
        borderTitle={`${isOpen ? 'connected to' : 'connecting to'} ${url}`}
        autoFocus
      />
    </>
  ),
});
await ended.catch((error: Error) => {
  console.error(`socket: ${error.message}`);
  process.exitCode = 1;
});
