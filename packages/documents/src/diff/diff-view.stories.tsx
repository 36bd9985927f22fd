import { DiffView } from 'tessera-tui/documents';
import type { Meta, StoryObj } from 'tessera-tui/testing';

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

export default {
  title: 'Documents/DiffView',
  component: DiffView,
  args: { patch: PATCH, language: 'ts', mode: 'unified', lineNumbers: true },
  argTypes: { mode: { options: ['unified', 'split'] } },
  parameters: { columns: 56, rows: 11 },
} satisfies Meta<typeof DiffView>;

export const Unified: StoryObj<typeof DiffView> = {};

export const SideBySide: StoryObj<typeof DiffView> = { args: { mode: 'split' }, parameters: { columns: 84, rows: 9 } };
