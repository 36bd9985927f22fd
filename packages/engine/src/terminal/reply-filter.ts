import { Readable } from 'node:stream';
import type { Reply } from '../input/events.js';
import { tokenAt } from '../input/tokenize.js';
import type { Clock } from '../schedule/clock.js';
import { replace } from './intercept.js';

export interface ReplyFilterHooks {
  /** Whether a question is open, and someone else reads the stream who would take its answer for typing. */
  isNeeded(): boolean;
  awaitsCursor(): boolean;
  onReply(reply: Reply): void;
}

/** How long the rest of a reply may take, in milliseconds. A lone ESC is more likely the Escape key. */
const patienceFor = (start: string): number => (start.length === 1 ? 20 : 500);

/** Takes the answers to an app's questions out of a stream before any listener sees them, until the result is called. */
export function filterReplies(stream: NodeJS.ReadableStream, clock: Clock, hooks: ReplyFilterHooks): () => void {
  if (!(stream instanceof Readable)) return () => {};
  const original = stream.push;
  /** What may be the start of a reply, as Latin-1. */
  let held = '';
  let cancelTimer: (() => void) | undefined;
  let isActive = true;

  const pass = (bytes: string): boolean => bytes === '' || original.call(stream, Buffer.from(bytes, 'latin1'));
  const takeHeld = (): string => {
    cancelTimer?.();
    const bytes = held;
    held = '';
    return bytes;
  };

  function withoutReplies(bytes: string): string {
    let kept = '';
    let at = 0;
    for (let start = bytes.indexOf('\x1b'); start >= 0 && hooks.isNeeded(); start = bytes.indexOf('\x1b', at)) {
      kept += bytes.slice(at, start);
      const token = tokenAt(bytes, start, hooks.awaitsCursor());
      if (token === undefined) {
        held = bytes.slice(start);
        cancelTimer = clock.setTimeout(() => pass(takeHeld()), patienceFor(held));
        return kept;
      }
      at = start + token.length;
      if (token.event?.type === 'reply') hooks.onReply(token.event);
      else kept += bytes.slice(start, at);
    }
    return kept + bytes.slice(at);
  }

  function push(chunk: Uint8Array | string | null, encoding?: BufferEncoding): boolean {
    if (chunk === null) pass(takeHeld());
    if (chunk === null || !isActive || (held === '' && !hooks.isNeeded()))
      return original.call(stream, chunk, encoding);
    const bytes = typeof chunk === 'string' ? Buffer.from(chunk, encoding) : Buffer.from(chunk);
    return pass(withoutReplies(takeHeld() + bytes.toString('latin1')));
  }

  const restore = replace<Readable>(stream, { push });
  return () => {
    isActive = false;
    if (stream.push === push) restore();
    pass(takeHeld());
  };
}
