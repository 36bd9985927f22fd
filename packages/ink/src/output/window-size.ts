import { closeSync, constants, openSync } from 'node:fs';
import { WriteStream } from 'node:tty';
import type { WindowSize } from '@tessera/react';

interface Sized {
  readonly columns?: number;
  readonly rows?: number;
}

function controllingTerminal(): Sized | undefined {
  let fd: number | undefined;
  try {
    fd = openSync('/dev/tty', constants.O_NONBLOCK);
    const stream = new WriteStream(fd);
    stream.destroy();
    return stream;
  } catch {
    return undefined;
  } finally {
    if (fd !== undefined) closeQuietly(fd);
  }
}

/** On some systems the stream takes the descriptor over, and has closed it. */
function closeQuietly(fd: number): void {
  try {
    closeSync(fd);
  } catch {}
}

const isKnown = (size: Sized | undefined): size is WindowSize => Boolean(size?.columns && size.rows);

/** The size of the terminal that the process runs in, even if its output goes to a pipe. */
export function processWindow(): Sized {
  const variables = { columns: Number(process.env.COLUMNS), rows: Number(process.env.LINES) };
  const known = [process.stdout, process.stderr, variables].find(isKnown) ?? controllingTerminal();
  return isKnown(known) ? known : variables;
}

/** The size of a stream's window. What it does not report is taken from `fallback`, or else from 80×24. */
export function windowOf(stream: Sized, fallback: () => Sized = processWindow): WindowSize {
  const dimension = (name: keyof Sized, usual: number): number => {
    const value = Number(stream[name]) > 0 ? stream[name] : fallback()[name];
    return Number(value) > 0 ? Number(value) : usual;
  };
  return { columns: dimension('columns', 80), rows: dimension('rows', 24) };
}
