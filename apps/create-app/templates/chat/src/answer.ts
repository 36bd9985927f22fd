import { setTimeout as delay } from 'node:timers/promises';

/**
 * A stand-in for a model, which only repeats the question, a word at a time. Replace it with a call to yours: any
 * async iterable of text will do, and so will the body of a `fetch` response.
 */
export async function* answer(question: string, signal: AbortSignal): AsyncGenerator<string> {
  for (const word of `This is an echo, not a model. You wrote: ${question}`.split(/(?<= )/)) {
    await delay(40, undefined, { signal });
    yield word;
  }
}
