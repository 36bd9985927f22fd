import { PassThrough } from 'node:stream';
import { Activity, type ReactNode } from 'react';
import { Text } from 'tessera-tui';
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
