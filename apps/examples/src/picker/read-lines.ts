import type { Readable } from 'node:stream';
import { stripControls } from 'tessera-tui';

export interface Line {
  /** What shows and is searched. */
  readonly label: string;
  /** The line as it came, a character for each byte, so that a file name that is not UTF-8 survives. */
  readonly bytes: string;
}

export interface Input {
  readonly lines: readonly Line[];
  readonly isComplete: boolean;
}

export interface LineStore {
  readonly subscribe: (listener: () => void) => () => void;
  readonly get: () => Input;
}

const PUBLISH_EVERY = 50;

function toLine(raw: string): Line {
  const bytes = raw.endsWith('\r') ? raw.slice(0, -1) : raw;
  const isPlain = /^[ -~]*$/.test(bytes);
  return { bytes, label: isPlain ? bytes : stripControls(Buffer.from(bytes, 'latin1').toString()) };
}

/** The lines of a stream that are not empty, published in batches as they come. */
export function readLines(stream: Readable): LineStore {
  const listeners = new Set<() => void>();
  const lines: Line[] = [];
  let input: Input = { lines: [], isComplete: false };
  let partial = '';
  let timer: NodeJS.Timeout | undefined;

  const add = (raw: string): void => {
    if (raw !== '' && raw !== '\r') lines.push(toLine(raw));
  };
  const publish = (isComplete: boolean): void => {
    clearTimeout(timer);
    timer = undefined;
    input = { lines: lines.slice(), isComplete };
    for (const listener of listeners) listener();
  };

  stream.setEncoding('latin1');
  stream.on('data', (chunk: string) => {
    const pieces = chunk.split('\n');
    pieces[0] = partial + pieces[0];
    partial = pieces.pop() ?? '';
    for (const piece of pieces) add(piece);
    timer ??= setTimeout(publish, PUBLISH_EVERY, false);
    // Node reads a busy pipe many times in a row, and keys would have to wait.
    stream.pause();
    setImmediate(() => stream.resume());
  });
  stream.on('end', () => {
    add(partial);
    publish(true);
  });

  return {
    get: () => input,
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}
