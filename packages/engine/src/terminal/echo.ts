// Node can only turn the echo off together with Ctrl+C, in raw mode, and then the keys have to be read. So `stty` does it.
import { readFileSync } from 'node:fs';
import { isatty } from 'node:tty';

/** An app that has ended by then, as one that only prints does, never pays for starting `stty`. In milliseconds. */
const DELAY = 15;

/** Keeps a terminal from showing what is typed. The keys stay in its queue for whoever reads next. */
export class Echo {
  #timer: NodeJS.Timeout | undefined;
  #children: typeof import('node:child_process') | undefined;
  #isWanted = true;
  #isOff = false;

  constructor(readonly fd: number) {}

  turnOffSoon(): void {
    this.#isWanted = false;
    const turnOff = async (): Promise<void> => {
      this.#children ??= await import('node:child_process');
      if (!this.#isWanted && !this.#isOff) this.#turnOff();
    };
    // The delay counts from the end of this turn, since the first frame alone may take longer.
    this.#timer ??= setTimeout(() => {
      this.#timer = setTimeout(turnOff, DELAY).unref();
    }).unref();
  }

  restore(): void {
    this.#isWanted = true;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (!this.#isOff || !this.#isInForeground()) return;
    this.#isOff = false;
    // Raw mode that has begun meanwhile, as for readline, would bring the silence back when it ends.
    // Touching `process.stdin` without need would make a later `readSync` of it fail.
    const isRaw = isatty(0) && this.#run('stty', '-a').includes('-icanon') && process.stdin.isRaw;
    if (isRaw) process.stdin.setRawMode(false);
    this.#run('stty', 'echo');
    if (isRaw) process.stdin.setRawMode(true);
  }

  #turnOff(): void {
    // If it is off already, it belongs to someone else.
    if (!this.#isInForeground() || !/\secho\s/.test(this.#run('stty', '-a'))) return;
    this.#isOff = true;
    this.#run('stty', '-echo');
  }

  /** A job in the background that changes the terminal's modes is stopped. */
  #isInForeground(): boolean {
    let group: string | undefined;
    let foreground: string | undefined;
    try {
      const stat = readFileSync('/proc/self/stat', 'latin1');
      [, , group, , , foreground] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    } catch {
      [group, foreground] = this.#run('ps', '-o', 'pgid=', '-o', 'tpgid=', '-p', `${process.pid}`).trim().split(/\s+/);
    }
    return foreground !== undefined && (group === foreground || Number(foreground) <= 0);
  }

  /** The output, or nothing if the program cannot be run. The system's own is used, whatever `PATH` puts before it. */
  #run(program: string, ...args: string[]): string {
    const env = { PATH: `/bin:/usr/bin:${process.env.PATH ?? ''}` };
    try {
      const stdio = [this.fd, 'pipe', 'ignore'] as const;
      return this.#children?.execFileSync(program, args, { env, stdio: [...stdio], encoding: 'utf8' }) ?? '';
    } catch {
      return '';
    }
  }
}
