/** The answers that are replayed when there is no server. */
export const TRANSCRIPT: readonly string[] = [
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
