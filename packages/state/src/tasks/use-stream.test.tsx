import { createReadStream } from 'node:fs';
import { PassThrough } from 'node:stream';
import { Activity, type ReactNode } from 'react';
import { renderToString, Text } from 'tessera-tui';
import { type StreamSource, useStream } from 'tessera-tui/state';
import { renderTest } from 'tessera-tui/testing';

/** Shows a stream until it reads `text`, then hides and shows it, as a router does with a screen. */
async function comeBack(source: StreamSource | (() => StreamSource), text: string) {
  function Answer(): ReactNode {
    const { status, data } = useStream(source);
    return <Text>{`${status}: ${data}.`}</Text>;
  }
  const view = (mode: 'visible' | 'hidden'): ReactNode => (
    <Activity mode={mode}>
      <Answer />
    </Activity>
  );
  const app = await renderTest(view('visible'));
  await app.waitFor(text);
  await app.rerender(view('hidden'));
  await app.rerender(view('visible'));
  return app;
}

test('a stream that has ended is not opened again when its screen comes back', async () => {
  let opened = 0;
  const app = await comeBack(() => new PassThrough().end(`answer ${++opened}`), 'done: answer 1.');
  expect([app.text(), opened]).toEqual(['done: answer 1.', 1]);
});

test('one that was cut short starts over if it can, and otherwise keeps what had arrived', async () => {
  let opened = 0;
  const open = (): PassThrough => {
    const stream = new PassThrough();
    stream.write(`part ${++opened}`);
    return stream;
  };
  await (await comeBack(open, 'part 1')).waitFor('streaming: part 2.');
  await (await comeBack(open(), 'part 3')).waitFor('cancelled: part 3.');
});

async function read(first) {
  let stream;
  function Reader({ source, deps = [], reducer }) {
    stream = useStream(source, deps, reducer);
  }
  const view = ({ mode = 'visible', ...props }) => (
    <Activity mode={mode}>
      <Reader {...props} />
    </Activity>
  );
  const app = await renderTest(view(first));
  return { app, stream: () => stream, change: (props) => app.rerender(view({ ...first, ...props })) };
}

test('a stream that is given as it is goes on through new dependencies and a restart', async () => {
  const source = new PassThrough();
  const joining = (mark) => ({ deps: [mark], reducer: { initial: '', reduce: (all, chunk) => all + mark + chunk } });
  const { app, stream, change } = await read({ source, ...joining('-') });
  source.write('a');
  await app.waitFor(() => stream().data === '-a');
  await change(joining('+'));
  stream().restart();
  await app.settle();
  source.end('b');
  await app.waitFor(() => stream().status !== 'streaming');
  expect(stream()).toMatchObject({ status: 'done', data: '-a+b' });
});

test('an iterable that can be read again is', async () => {
  let reads = 0;
  const source = { [Symbol.asyncIterator]: () => [`read ${++reads}`].values() };
  const { app, stream } = await read({ source });
  await app.waitFor(() => stream().data === 'read 1');
  stream().restart();
  await app.waitFor(() => stream().data === 'read 2');
  expect(reads).toBe(2);
});

const MISSING = new URL('no-such-file', import.meta.url);
const closed = (stream) => new Promise((resolve) => stream.once('close', resolve));

test('a file that is opened after its reader has gone, and is missing, does not end the process', async () => {
  let give;
  const { app } = await read({ source: () => new Promise((resolve) => (give = resolve)) });
  await app.unmount();
  const file = createReadStream(MISSING);
  give(file);
  await closed(file);
  expect([file.errored.code, file.listenerCount('error')]).toEqual(['ENOENT', 1]);
});

test('a stream that fails before its reader shows gives its error then', async () => {
  const source = new PassThrough();
  const { app, stream, change } = await read({ source, mode: 'hidden' });
  await closed(source.destroy(new Error('Gone')));
  await change({ mode: 'visible' });
  await app.waitFor(() => stream().status === 'error');
  expect(stream().error.message).toBe('Gone');
});

test.each([
  [async () => new Response('text'), 'or a Node stream, not a Response.'],
  [async () => 'text', 'or a Node stream, not a String.'],
  [['text'], 'or a Node stream, not an Array.'],
  [() => ReadableStream.from([new ArrayBuffer(1)]), 'A chunk is an ArrayBuffer, which is not text.'],
  [() => ReadableStream.from([{ text: 'a' }]), 'A chunk is an Object, which is not text.'],
])('what cannot be read as text is named (%#)', async (source, message) => {
  const { app, stream } = await read({ source });
  await app.waitFor(() => stream().status !== 'streaming');
  expect(stream().error.message).toContain(message);
});

test('options without a reducer are refused by name', () => {
  const Bytes = () => <Text>{useStream(undefined, [], { bytes: true }).status}</Text>;
  expect(() => renderToString(<Bytes />)).toThrow('need `initial` and `reduce`');
});
