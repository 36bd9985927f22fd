import { Code } from 'tessera-tui/documents';
import type { Meta, StoryObj } from 'tessera-tui/testing';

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
  parameters: { columns: 60, rows: 9 },
} satisfies Meta<typeof Code>;

export const Numbered: StoryObj<typeof Code> = { args: { lineNumbers: true, markedLines: [6] } };

export const Python: StoryObj<typeof Code> = {
  args: {
    language: 'python',
    children: 'def mean(values):\n    # None for no values\n    return sum(values) / len(values) if values else None',
  },
  parameters: { rows: 3 },
};
