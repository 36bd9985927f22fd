import { type ReactNode, useState } from 'react';
import { Box, useInput } from 'tessera-tui';
import { Code, DocumentView, Markdown, markdownFormatter } from 'tessera-tui/documents';
import { median, mount, type Result } from './harness.js';
import { report } from './report.js';

const SIZE = 200_000;
const PIECE = 20;

const chapter = (n: number): string => `## Step ${n}

Wait **twice as long** after failure ${n}, add some *jitter*, and see [the guide](https://example.com/${n}) for what \`retry\` does when the deadline has passed.

- Make the request idempotent
- Set a deadline of ${n} seconds
  - for all attempts together

\`\`\`js
const reply${n} = await run(${n});
if (reply${n}.ok) return reply${n};
\`\`\`

| Status | Again? |
|---|---|
| 429 | after ${n} ms |

`;

let source = '';
for (let n = 0; source.length < SIZE; n++) source += chapter(n);

const nextTurn = (): Promise<void> => new Promise(setImmediate);

/** The milliseconds that a piece takes, with its frame, in the first tenth of a source and in the last. */
async function stream(text: string, scrollback: boolean, joins: boolean): Promise<[number, number]> {
  function Growing(): ReactNode {
    const [shown, setShown] = useState('');
    const end = shown.length + PIECE;
    useInput(() => setShown(joins ? shown + text.slice(shown.length, end) : text.slice(0, end)));
    const markdown = (
      <Markdown streaming scrollback={scrollback}>
        {shown}
      </Markdown>
    );
    if (scrollback) return markdown;
    return (
      <Box flexDirection="column" flexGrow={1} overflow="scroll" stickToEnd>
        {markdown}
      </Box>
    );
  }
  const app = mount(<Growing />, { columns: 100, rows: 40, alternateScreen: !scrollback });
  const times = [performance.now()];
  for (let at = 0; at < text.length; at += PIECE) {
    app.send('n');
    await nextTurn();
    times.push(performance.now());
  }
  app.unmount();
  const [last, tenth] = [times.length - 1, Math.floor(times.length / 10)];
  return [(times[tenth] - times[0]) / tenth, (times[last] - times[last - tenth]) / tenth];
}

/** The milliseconds that V8 takes to join a piece of the last tenth to what came before, with no Tessera at all. */
function joiningAlone(): number {
  const from = Math.floor(source.length * 0.9);
  let shown = source.slice(0, from);
  const start = performance.now();
  while (shown.length < source.length) {
    const piece = source.slice(shown.length, shown.length + PIECE);
    shown += piece;
    if (!shown.endsWith(piece)) throw new Error('The piece must be at the end.');
  }
  return (performance.now() - start) / ((source.length - from) / PIECE);
}

/** How long the first colours take, and the longest that a key would have waited meanwhile. */
async function firstColors(): Promise<Result[]> {
  const app = mount(<Code language="tsx">{'export const f = (x: number) => <a b={x}>c</a>;'}</Code>);
  const start = performance.now();
  let [turn, longest] = [start, 0];
  while (!/\[(?:\d+;)*35[;m]/.test(String(app.stdout.last))) {
    await new Promise((resolve) => setTimeout(resolve, 1));
    longest = Math.max(longest, performance.now() - turn);
    turn = performance.now();
  }
  app.unmount();
  return [
    { name: 'Code: the first colours, with Shiki and TSX to load', value: turn - start, unit: 'ms' },
    { name: 'Code: the longest wait for a turn meanwhile', value: longest, unit: 'ms' },
  ];
}

const linesOf = (line: (n: number) => string): string => Array.from({ length: 1000 }, (_, n) => line(n)).join('\n');
const BLOCKS = {
  table: `| Id | Name | State |\n|--:|---|---|\n${linesOf((n) => `| ${n} | **job** ${n % 97} | done in ${n % 13} s |`)}`,
  fence: `\`\`\`\n${linesOf((n) => `const reply${n} = await run(${n});`)}`,
  list: linesOf((n) => `- **job** ${n} was done in ${n % 13} s`),
  quote: linesOf((n) => (n % 2 ? '>' : `> **job** ${n} was done in ${n % 13} s, as planned`)),
};

/** One block of 1,000 lines: streamed, and opened whole in a reader. */
async function longBlocks(): Promise<Result[]> {
  const results: Result[] = [];
  const formatter = markdownFormatter();
  for (const [kind, text] of Object.entries(BLOCKS)) {
    const name = `a ${kind} of 1,000 lines`;
    await stream(text.slice(0, text.length / 5), false, false);
    const [first, last] = await stream(text, false, false);
    const start = performance.now();
    const reader = (
      <DocumentView formatter={formatter} flexGrow={1}>
        {text}
      </DocumentView>
    );
    const app = mount(reader, { columns: 100, rows: 40, alternateScreen: true });
    const opening = performance.now() - start;
    app.unmount();
    results.push(
      { name: `${name}: a piece of the first tenth`, value: first, unit: 'ms' },
      { name: `${name}: the last tenth against the first`, value: last / first, unit: '×', atMost: 2 },
      { name: `${name}: the first screen in DocumentView`, value: opening, unit: 'ms' },
    );
  }
  return results;
}

await report('Markdown: 200 KB in pieces of 20 bytes', async () => {
  const results = await firstColors();
  results.push({
    name: 'joining and reading a piece of the last tenth, in a bare loop',
    value: joiningAlone(),
    unit: 'ms',
  });
  for (const [name, scrollback, joins] of [
    ['in a scrolling box', false, true],
    // V8 copies a joined string when it is first read, and past 128 KB into fresh pages. This leaves that cost out.
    ['in a scrolling box, with no joining of strings', false, false],
    ['inline, into scrollback', true, true],
    ['inline, with no joining of strings', true, false],
  ] as const) {
    // Otherwise the first tenth would pay for the compiler's warming up, and flatter the ratio.
    await stream(source.slice(0, SIZE / 5), scrollback, joins);
    const runs = [];
    for (let run = 0; run < 3; run++) runs.push(await stream(source, scrollback, joins));
    results.push(
      { name: `${name}: a piece of the first tenth`, value: median(runs.map(([first]) => first)), unit: 'ms' },
      {
        name: `${name}: the last tenth against the first`,
        value: median(runs.map(([first, last]) => last / first)),
        unit: '×',
        atMost: 2,
      },
    );
  }
  return [...results, ...(await longBlocks())];
});
