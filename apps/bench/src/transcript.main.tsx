// A key and a streamed piece in a chat, with a long history against a short one. It counts the time of the CPU.
import { type ReactNode, useState } from 'react';
import { Box, Text, useKeymap } from 'tessera-tui';
import { Composer, Transcript } from 'tessera-tui/components';
import { Markdown } from 'tessera-tui/documents';
import { type BenchApp, median, mount, type Result } from './harness.js';
import { report } from './report.js';

interface Message {
  readonly id: number;
  readonly text: string;
  readonly done: boolean;
}

const [FEW, MANY] = [10, 10_000];
const CALLS = 100;
const ROUNDS = 31;
const ANSWER = 'Wait **twice as long** after each failure, and add some *jitter* to it.\n\n'.repeat(CALLS);
const PIECE = 12;
const [STREAM_KEY, RESET_KEY] = ['\x1bOP', '\x1bOQ'];

function Chat({ count }: { count: number }): ReactNode {
  // Ten of these overfill the window, so both histories draw as much.
  const [messages, setMessages] = useState<readonly Message[]>(() =>
    Array.from({ length: count }, (_, id) => ({
      id,
      text: `Message *${id % 10}*\n\nof two blocks`,
      done: id < count - 1,
    })),
  );
  const [draft, setDraft] = useState('');
  const show = (length: number): void =>
    setMessages(messages.with(-1, { id: count, text: ANSWER.slice(0, length), done: false }));
  const reset = (): void => {
    show(0);
    setDraft('');
  };
  useKeymap({
    stream: { keys: 'f1', run: () => show(messages[count - 1].text.length + PIECE) },
    reset: { keys: 'f2', run: reset },
  });
  return (
    <>
      <Transcript
        items={messages}
        gap={1}
        getKey={({ id }) => id}
        isFinished={({ done }) => done}
        renderItem={({ text, done }) => (
          <Box gap={1}>
            <Text>●</Text>
            <Markdown streaming={!done} flexGrow={1}>
              {text}
            </Markdown>
          </Box>
        )}
      />
      <Composer autoFocus borderStyle="round" value={draft} onChange={setDraft} />
    </>
  );
}

/** The milliseconds of CPU that some input takes, with its frame. */
async function cost(app: BenchApp, input: string): Promise<number> {
  app.send(RESET_KEY);
  await app.waitUntilRenderFlush();
  const start = process.cpuUsage();
  for (let call = 0; call < CALLS; call++) {
    const { bytes } = app.stdout;
    app.send(input);
    await new Promise(setImmediate);
    if (input === 'x' && app.stdout.bytes === bytes) throw new Error('A key must draw a frame.');
  }
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000 / CALLS;
}

await report('Transcript: 10,000 items against 10, in CPU time', async () => {
  const results: Result[] = [];
  for (const screen of ['inline', 'alternate']) {
    const apps = [FEW, MANY].map((count) =>
      mount(<Chat count={count} />, { columns: 100, rows: 30, alternateScreen: screen === 'alternate' }),
    );
    for (const [name, input] of [
      ['a key', 'x'],
      ['a streamed piece', STREAM_KEY],
    ]) {
      const rounds: number[][] = [];
      for (let round = 0; round < ROUNDS; round++)
        rounds.push([await cost(apps[0], input), await cost(apps[1], input)]);
      results.push(
        { name: `${screen}: ${name}, with 10 items`, value: median(rounds.map(([few]) => few)), unit: 'ms' },
        {
          name: `${screen}: ${name}, 10,000 against 10`,
          value: median(rounds.map(([few, many]) => many / few)),
          unit: '×',
          atMost: 1.2,
        },
      );
    }
    for (const app of apps) app.unmount();
  }
  return results;
});
