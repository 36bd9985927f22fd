// Errors that a story throws outside React, as in a timer or a promise. Uncaught, one would end the gallery.
import { inspect } from 'node:util';

let running: { readonly id: string; fail(error: Error): void } | undefined;

/** A promise can be rejected with anything, but an app has only failed if it ends with an error. */
const toError = (thrown: unknown): Error =>
  thrown instanceof Error ? thrown : Object.assign(new Error(inspect(thrown)), { stack: undefined });

/** An error with the frames of its stack that are not Node's own. */
export const describeError = (error: Error): string =>
  (error.stack ?? String(error)).replace(/\n\s+at .*\bnode:.*/g, '');

/** Has `fail` called with a stray error while the story runs, which is until the result is called. */
export function onStrayError(id: string, fail: (error: Error) => void): () => void {
  const story = { id, fail };
  running = story;
  return () => {
    if (running === story) running = undefined;
  };
}

/**
 * Keeps the process alive through stray errors until `run` has ended. An error does not tell whose it is, so it fails the
 * story that runs. One that also comes while none runs is from a timer that was left behind. It would fail every later
 * story, so it is only logged, once for each.
 */
export async function catchStrayErrors(run: () => Promise<void>): Promise<void> {
  const places = new Map<string, { first?: string; isLeftBehind: boolean; logged: Set<string | undefined> }>();
  const hear = (thrown: unknown): void => {
    const error = toError(thrown);
    const text = describeError(error);
    // The place is the same each time that a timer throws, where the message may not be.
    const key = /^\s+at .*/m.exec(text)?.[0] ?? text;
    const place = places.get(key) ?? { first: running?.id, isLeftBehind: false, logged: new Set() };
    places.set(key, place);
    place.isLeftBehind ||= running === undefined;
    if (running && (!place.isLeftBehind || running.id === place.first)) running.fail(error);
    else if (!place.logged.has(running?.id)) {
      place.logged.add(running?.id);
      console.error(text);
    }
  };
  process.on('uncaughtException', hear).on('unhandledRejection', hear);
  try {
    await run();
  } finally {
    process.off('uncaughtException', hear).off('unhandledRejection', hear);
  }
}
