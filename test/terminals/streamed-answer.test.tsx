// An answer that streams into a Transcript ends up in the scrollback once and in order, however the window changes.
import fc from 'fast-check';
import { Box, render, Text } from 'tessera-tui';
import { Composer, Transcript } from 'tessera-tui/components';
import { Markdown } from 'tessera-tui/documents';
import { needs } from '../support/needs.js';
import { runs } from '../support/runs.js';
import { connect, inTmux, inXterm, stopTmux } from './inline-terminals.js';

const Chat = ({ text, done = false }) => (
  <Box flexDirection="column">
    <Transcript
      items={[text]}
      isFinished={() => done}
      renderItem={(item) => (
        <Box gap={1}>
          <Text>●</Text>
          <Markdown streaming={!done} flexGrow={1}>
            {item}
          </Markdown>
        </Box>
      )}
    />
    <Composer autoFocus borderStyle="round" />
  </Box>
);

const size = fc.record({ columns: fc.integer({ min: 24, max: 70 }), rows: fc.integer({ min: 8, max: 18 }) });
const step = fc.oneof(
  { weight: 4, arbitrary: fc.record({ words: fc.integer({ min: 1, max: 40 }) }) },
  { weight: 2, arbitrary: fc.record({ block: fc.constantFrom('\n\n', '\n\n- ', '\n\n> ') }) },
  { weight: 2, arbitrary: fc.record({ resize: size }) },
);
const scenario = fc.tuple(size, fc.array(step, { maxLength: 12, size: 'max' }));
const wordsIn = (text) => text.match(/[sw]\d+\./g) ?? [];

async function play(open, [window, steps]) {
  const terminal = open(window);
  const { options, settled, resize } = connect(terminal, window);
  const shell = 's1.\r\ns2.\r\n';
  terminal.write(shell);
  const app = render(<Chat text="" />, options);
  const read = async () => (await settled(app)).join('\n').replaceAll('\0\n', '');
  // Words that a resize may repeat. It can push the mark for hidden rows out of reach, with the rows below it, which
  // cannot stand in order there. A window that gets both narrower and lower may or may not drop the rows below the
  // caret. And an app that still fits shows whole, also the rows that have been pushed out.
  const spoilt = new Set();
  let text = '';
  let count = 0;
  let shown = await read();
  try {
    for (const each of steps) {
      for (let left = each.words ?? 0; left > 0; left--) text += `w${++count}. `;
      if (each.block && /\d\. $/.test(text)) text += each.block;
      const { columns, rows } = options.stdout;
      if (each.resize && (each.resize.columns !== columns || each.resize.rows !== rows)) {
        const isInDoubt = /↑ \d+ more/.test(shown) || (each.resize.columns < columns && each.resize.rows < rows);
        await resize(each.resize);
        const after = wordsIn(await read());
        const repeated = after.filter((word, index) => after.indexOf(word) < index);
        const unfinished = text.split('\n\n').slice(-2).join();
        for (const word of isInDoubt ? [...repeated, ...wordsIn(unfinished)] : repeated) spoilt.add(word);
      }
      app.rerender(<Chat text={text} />);
      shown = await read();
    }
    app.rerender(<Chat text={text} done />);
    shown = await read();
    const sound = (words) => words.filter((word) => !spoilt.has(word));
    expect(sound(wordsIn(shown))).toEqual(sound(wordsIn(shell + text)));
    expect([...spoilt].filter((word) => !shown.includes(word))).toEqual([]);
  } catch (error) {
    throw new Error(`${error.message}\n${shown}`);
  } finally {
    app.unmount();
    await app.waitUntilExit();
    terminal.close();
  }
}

/** The first rows of a paragraph are pushed out, and then it no longer fits. */
const PUSHED = [
  { columns: 30, rows: 16 },
  { columns: 60, rows: 8 },
].map((resize) => [
  [{ columns: 60, rows: 16 }, [{ words: 24 }, { block: '\n\n' }, { words: 84 }, { resize }, { words: 9 }]],
]);

const holds = (open, times) =>
  fc.assert(
    fc.asyncProperty(scenario, (each) => play(open, each)),
    { ...runs(times), examples: PUSHED, includeErrorInReport: true },
  );

test('on xterm.js', () => holds(inXterm, 8), 3_600_000);

describe('on tmux', () => {
  beforeAll(() => needs('tmux', 'sleep'));
  afterAll(stopTmux);
  test('the same holds', () => holds(inTmux, 3), 3_600_000);
});
