import { DiffView } from 'tessera-tui/documents';
import type { Meta, StoryObj } from 'tessera-tui/testing';
import { withColors } from '../code/with-colors.fixture.js';

const PATCH = `--- a/src/retry.ts
+++ b/src/retry.ts
@@ -8,6 +8,7 @@
 async function retry(run) {
-  for (let n = 0; n < 3; n++) {
+  for (let n = 0; n < limit; n++) {
     const reply = await run();
     if (reply.ok) return reply;
-    await sleep(100);
+    await sleep(100 * 2 ** n);
+    log('trying again');
   }
`;

const without = (sign: string): string =>
  PATCH.split('\n')
    .slice(3)
    .flatMap((line) => (line[0] === sign ? [] : line.slice(1)))
    .join('\n');

export default {
  title: 'Documents/DiffView',
  component: DiffView,
  args: { patch: PATCH, language: 'ts', mode: 'unified', lineNumbers: true },
  argTypes: { mode: { options: ['unified', 'split'] } },
  decorators: [withColors('ts', without('+'), without('-'))],
  parameters: { columns: 56, rows: 11, waitFor: 'retry' },
} satisfies Meta<typeof DiffView>;

export const Unified: StoryObj<typeof DiffView> = {};

export const SideBySide: StoryObj<typeof DiffView> = { args: { mode: 'split' }, parameters: { columns: 84, rows: 9 } };
