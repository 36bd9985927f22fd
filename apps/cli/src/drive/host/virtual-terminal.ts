import { syncBuiltinESMExports } from 'node:module';
import tty from 'node:tty';

type Pipe = { _handle?: { setBlocking?(blocks: boolean): void } };

/**
 * Has the process's three pipes pass for a terminal. They stay real streams, so reading stdin keeps the process alive,
 * and child processes that inherit them write to the same screen.
 */
export class VirtualTerminal {
  /** Writes past whatever the app has put in the place of `process.stdout.write`. */
  readonly write = process.stdout.write.bind(process.stdout);
  /** Whether stderr has a pipe of its own. Until then it shares stdout's, which keeps the two in order. */
  separatesErrors = false;

  constructor(columns: number, rows: number) {
    const { stdin, stdout, stderr } = process;
    for (const stream of [stdout, stderr]) {
      (stream as Pipe)._handle?.setBlocking?.(true);
      Object.setPrototypeOf(stream, tty.WriteStream.prototype);
      Object.assign(stream, { columns, rows, _refreshSize(): void {} });
    }
    const writeError = stderr._write.bind(stderr);
    stderr._writev = undefined;
    stderr._write = (chunk, encoding, done) => {
      if (this.separatesErrors) return writeError(chunk, encoding, done);
      this.write(chunk, encoding);
      done();
    };
    Object.setPrototypeOf(stdin, tty.ReadStream.prototype);
    const setRawMode = (isRaw: boolean): unknown => Object.assign(stdin, { isRaw: Boolean(isRaw) });
    Object.assign(stdin, { isTTY: true, isRaw: false, setRawMode });
    const { isatty } = tty;
    tty.isatty = (fd) => fd === 0 || fd === 1 || fd === 2 || isatty(fd);
    syncBuiltinESMExports();
  }

  get readsKeys(): boolean {
    const { stdin } = process;
    return stdin.listenerCount('readable') > 0 || stdin.readableFlowing === true;
  }

  /** Hands the program one read. An empty one is the end of its input. */
  input(text: string): void {
    process.stdin.push(text === '' ? null : Buffer.from(text));
  }

  resize(columns: number, rows: number): void {
    for (const stream of [process.stderr, process.stdout]) Object.assign(stream, { columns, rows }).emit('resize');
    process.emit('SIGWINCH', 'SIGWINCH');
  }
}
