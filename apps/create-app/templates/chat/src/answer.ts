import { setTimeout as delay } from 'node:timers/promises';
import type { Entry, Step, Turn } from './use-conversation.js';

const PATCH = '--- a/greet.ts\n+++ b/greet.ts\n@@ -1 +1 @@\n-console.log("Hello");\n+console.log("Hello, world");\n';

/**
 * A stand-in for a model. It repeats the question a word at a time, and acts out an edit if the question says "edit".
 * Replace it with a call to yours: yield its text in pieces of any size, and a step for each tool that it uses.
 */
export async function* answer(entries: readonly Entry[], { signal, approve }: Turn): AsyncGenerator<string | Step> {
  const question = entries[entries.length - 1].text;
  for (const word of `This is an **echo**, not a model. You wrote: ${question}`.split(/(?<= )/)) {
    await delay(40, undefined, { signal });
    yield word;
  }
  if (!/\bedit\b/i.test(question)) return;

  yield { kind: 'tool', text: 'Read greet.ts' };
  await delay(400, undefined, { signal });
  yield { kind: 'output', text: 'console.log("Hello");' };
  yield { kind: 'diff', text: PATCH };
  const isApproved = await approve('Apply this change?');
  yield isApproved ? 'A real agent would now write the file.' : 'The file stays as it is.';
}
