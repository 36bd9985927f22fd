import { join, sep } from 'node:path';
import type { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { stripControls } from 'tessera-tui';
import { type FileEntry, walkFiles } from 'tessera-tui/components';

export interface Line {
  /** What shows and is searched. */
  readonly label: string;
  /** The line as it came, a character for each byte, so that a file name that is not UTF-8 survives. */
  readonly bytes: string;
}

export interface Input {
  readonly lines: readonly Line[];
  readonly isComplete: boolean;
  /** Why the lines have ended early. */
  readonly error?: Error;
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

/** The lines of a stream that are not empty. */
export async function* linesOf(stream: Readable): AsyncGenerator<Line[]> {
  const toLines = (pieces: string[]): Line[] => pieces.map(toLine).filter(({ bytes }) => bytes !== '');
  let partial = '';
  for await (const chunk of stream.setEncoding('latin1')) {
    const pieces = (chunk as string).split('\n');
    pieces[0] = partial + pieces[0];
    partial = pieces.pop() ?? '';
    yield toLines(pieces);
    // Node reads a busy pipe many times in a row, and keys would have to wait.
    await setImmediate();
  }
  yield toLines([partial]);
}

/** The path of each file below the working directory that git does not ignore. */
export async function* filesBelow(signal: AbortSignal): AsyncGenerator<Line[]> {
  const start = Buffer.byteLength(join(process.cwd(), sep));
  const asSymbol = (control: string): string => String.fromCharCode(0x2400 + control.charCodeAt(0));
  const fileLine = ({ relativePath, fsPath }: FileEntry): Line => ({
    label: relativePath.replace(/[^ -\uffff]/g, asSymbol),
    bytes: Buffer.from(fsPath).toString('latin1', start),
  });
  for await (const entry of walkFiles('.', { showHidden: true, signal }))
    if (entry.kind !== 'directory') yield [fileLine(entry)];
}

/** Gathers lines as they come, and publishes them in batches. */
export function gather(source: AsyncIterable<Line[]>): LineStore {
  const listeners = new Set<() => void>();
  const lines: Line[] = [];
  let input: Input = { lines: [], isComplete: false };
  let timer: NodeJS.Timeout | undefined;

  const publish = (isComplete: boolean, error?: Error): void => {
    clearTimeout(timer);
    timer = undefined;
    input = { lines: lines.slice(), isComplete, error };
    for (const listener of listeners) listener();
  };
  const read = async (): Promise<void> => {
    for await (const batch of source) {
      for (const line of batch) lines.push(line);
      timer ??= setTimeout(publish, PUBLISH_EVERY, false);
    }
  };
  read().then(
    () => publish(true),
    (error) => publish(true, error),
  );

  return {
    get: () => input,
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}
