import { signal } from 'tessera-tui/state';
import { type Pty, spawnPty, TerminalScreen } from 'tessera-tui/terminal';

export interface Program {
  readonly name: string;
  /** Without one, it is the user's shell. */
  readonly command?: string;
  readonly args?: readonly string[];
}

let count = 0;

/** A running program and its screen. It is not a component's state, as a split moves its view to another parent. */
export class Session {
  readonly id = `pane-${++count}`;
  readonly screen = new TerminalScreen();
  readonly title = signal('');
  /** Why the program could not start, or how it has failed. */
  readonly failure = signal<string | undefined>(undefined);
  /** Whether it has ended and left nothing to read. A shell's exit code is only that of its last command. */
  readonly isDone = signal(false);
  #pty: Promise<Pty | undefined> | undefined;

  constructor(readonly program: Program) {}

  /** The first size starts the program, so that it draws once. */
  resize(columns: number, rows: number): void {
    this.#pty ??= this.#start(columns, rows);
    void this.#pty.then((pty) => pty?.resize(columns, rows));
  }

  write(data: string): void {
    void this.#pty?.then((pty) => pty?.write(data));
  }

  close(): void {
    void this.#pty?.then((pty) => pty?.kill());
  }

  async #start(columns: number, rows: number): Promise<Pty | undefined> {
    const { command, args } = this.program;
    try {
      const pty = await spawnPty({ command, args, columns, rows, onData: (data) => this.screen.write(data) });
      void pty.exited.then(({ code }) => {
        if (code === 0 || command === undefined) this.isDone.value = true;
        else this.failure.value = `exit code ${code}`;
      });
      return pty;
    } catch (error) {
      this.failure.value = (error as Error).message;
      return undefined;
    }
  }
}
