import type { ReactNode } from 'react';
import { TextArea, TextInput } from 'tessera-tui/components';
import { type BenchApp, mount, type Result, timeSteps } from './harness.js';
import { report } from './report.js';

const megabyteOf = (piece: string): string => piece.repeat(Math.ceil(1e6 / Buffer.byteLength(piece)));
const SENTENCE = 'The quick brown fox jumps over the lazy dog. ';
const area = <TextArea autoFocus maxRows={20} />;
const input = <TextInput autoFocus />;

const CASES: [name: string, widget: ReactNode, piece: string][] = [
  ['TextArea, many lines', area, `${SENTENCE}\n`],
  ['TextArea, one line', area, SENTENCE],
  ['TextArea, one line of CJK', area, '漢字とかなの文章。'],
  ['TextArea, one line with emoji', area, 'ok 👍🏽 e\u0301 👨‍👩‍👧 '],
  ['TextInput', input, SENTENCE],
];

const paste = (app: BenchApp, text: string): void => app.send(`\x1b[200~${text}\x1b[201~`);
const typeAndErase = (app: BenchApp) => (count: number) => app.send(count % 2 ? 'x' : '\x7f');

await report('A paste of 1 MB, and keys after it', async () => {
  const results: Result[] = [];
  for (const [name, widget, piece] of CASES) {
    const [small, large] = [mount(widget, { columns: 100 }), mount(widget, { columns: 100 })];
    paste(small, piece.repeat(300));
    const text = megabyteOf(piece);
    const start = performance.now();
    paste(large, text);
    const pasting = performance.now() - start;
    const [few, atEnd] = await timeSteps([typeAndErase(small), typeAndErase(large)], 20, 5);
    large.send('\x1b[1;5H');
    const [atStart] = await timeSteps([typeAndErase(large)], 20, 5);
    small.unmount();
    large.unmount();
    // An edit copies the line that it is in, so only a text of short lines can be held to the cost of a small one.
    const atMost = piece.endsWith('\n') ? 3 : undefined;
    results.push(
      { name: `${name}: the paste`, value: pasting, unit: 'ms' },
      { name: `${name}: a key at the end`, value: atEnd, unit: 'ms' },
      { name: `${name}: a key at the start`, value: atStart, unit: 'ms' },
      { name: `${name}: a key, against a text of a few screens`, value: atEnd / few, unit: '×', atMost },
    );
  }
  return results;
});
