import { Code } from 'tessera-tui/documents';
import type { Meta, StoryObj } from 'tessera-tui/testing';
import { withColors } from './with-colors.fixture.js';

const SOURCE = `/** Waits longer after each failure. */
export async function retry(run: Task, limit = 5) {
  for (let n = 0; n < limit; n++) {
    const reply = await run();
    if (reply.ok) return reply;
    await sleep(100 * 2 ** n);
  }
  throw new Error('gave up');
}`;

export default {
  title: 'Documents/Code',
  component: Code,
  args: { children: SOURCE, language: 'ts' },
  decorators: [withColors('ts', SOURCE)],
  parameters: { columns: 60, rows: 9, waitFor: 'retry' },
} satisfies Meta<typeof Code>;

export const Numbered: StoryObj<typeof Code> = { args: { lineNumbers: true, markedLines: [6] } };

export const Bare: StoryObj<typeof Code> = {};
