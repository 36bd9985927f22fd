import type { ReplayedAnswer } from './replay-model.js';

const PATCH = `--- a/src/client.ts
+++ b/src/client.ts
@@ -2,3 +2,3 @@ export async function send(request) {
   if (reply.ok) return reply;
-  await sleep(100);
+  await sleep(Math.random() * 100 * 2 ** attempt++);
   return send(request);
`;

/** The answers that are replayed when there is no server. */
export const ANSWERS: readonly ReplayedAnswer[] = [
  `Wait **twice as long** after each failure, and add some *jitter* so that clients do not all return at once.

\`\`\`ts
for (let n = 0; n < limit; n++) {
  const reply = await run();
  if (reply.ok) return reply;
  await sleep(Math.random() * 100 * 2 ** n);
}
\`\`\`

| Status | Try again? |
|---|---|
| \`429\`, \`503\` | Yes, after \`Retry-After\` |
| \`400\`, \`404\` | No, it would fail the same way |`,
  [
    'I will look at how your client waits.',
    {
      kind: 'tool',
      text: 'Search for "sleep("',
      output: 'src/client.ts:3:  await sleep(100);\ntest/client.test.ts:18:  await sleep(0);',
    },
    'It always waits **100 ms**. This makes the wait grow:',
    { kind: 'edit', text: 'Change src/client.ts?', patch: PATCH },
    'A real agent would now write the file. This is a replay, so nothing was changed.',
  ],
  `## Before you retry

1. Make sure that the request is **idempotent**.
   - \`GET\`, \`PUT\` and \`DELETE\` are.
   - A \`POST\` needs a key that the server can recognise.
2. Set a deadline for *all* the attempts together.

> Retries multiply: three layers that each try three times make 27 requests.`,
  `That is the end of this replay. To talk to a model, give the address of a server:

\`\`\`sh
npm start -- chat --url "$SERVER/v1" --model "$MODEL"
\`\`\``,
];
