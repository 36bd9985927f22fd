import { setTimeout } from 'node:timers/promises';
import { createEditorBuffer, Editor } from 'tessera-tui/documents';
import { type BenchApp, mount, timeSteps } from './harness.js';
import { report } from './report.js';

const COLORED = /\x1b\[[\d;]*35[;m]/;

/** An editor with the caret in the middle of its text, once the colours have come. */
async function open(lines: number): Promise<BenchApp> {
  const text = Array.from({ length: lines }, (_, line) => `const value${line} = compute('item', ${line}); // a note`);
  const buffer = createEditorBuffer(text.join('\n'));
  buffer.select({ line: lines / 2, column: 6 });
  const app = mount(<Editor autoFocus flexGrow={1} buffer={buffer} language="ts" />, { columns: 120, rows: 40 });
  for (let waited = 0; !COLORED.test(String(app.stdout.last)); waited++) {
    if (waited > 600) throw new Error('The colours did not come.');
    await setTimeout(50);
  }
  return app;
}

/** Every other key takes the last one back, so that the text stays the same size. */
const pressing = (app: BenchApp, key: string) => async (count: number) => {
  app.send(count % 2 ? key : '\x7f');
  await new Promise(setImmediate);
};

await report('A keystroke in the Editor, with highlighting and line numbers', async () => {
  const [short, long] = [await open(1000), await open(100_000)];
  const steps = [pressing(short, 'x'), pressing(long, 'x'), pressing(short, '\r'), pressing(long, '\r')];
  const [typeShort, typeLong, breakShort, breakLong] = await timeSteps(steps, 100);
  short.unmount();
  long.unmount();
  return [
    { name: 'a letter, in 1,000 lines', value: typeShort, unit: 'ms' },
    { name: 'a letter, in 100,000 lines against 1,000', value: typeLong / typeShort, unit: '×', atMost: 2 },
    { name: 'a line break, in 1,000 lines', value: breakShort, unit: 'ms' },
    { name: 'a line break, in 100,000 lines against 1,000', value: breakLong / breakShort, unit: '×', atMost: 2 },
  ];
});
