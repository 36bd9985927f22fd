import type { ColorScheme } from 'tessera-tui';
import { internal as kit } from 'tessera-tui/testing';
import { AppProcess } from './app-process.js';
import type { Answer, HostOptions, Request } from './protocol.js';
import type { Recorder } from './recorder.js';

/** What has gone wrong with the app or a step, as opposed to a fault of ours. */
export class Failure extends Error {}

export interface DrivenAppOptions extends Omit<HostOptions, 'mark'> {
  readonly colorScheme: ColorScheme;
  readonly recorder: Recorder | undefined;
}

/** The milliseconds that an answer may take beyond the timeout, as the app's process waits for work outside first. */
const ALLOWANCE = 2500;
/** The same for the start, at which the app's modules are compiled. */
const ALLOWANCE_TO_LOAD = 10_000;
/** None of the app's code runs in this time, which only a very busy machine needs. */
const TIME_TO_PREPARE = 60_000;
/** An app may ask the terminal something after each answer. */
const MAX_REPLY_ROUNDS = 20;

/** A program in an emulated terminal. Each method resolves when the program has come to rest or has ended. */
export class DrivenApp {
  readonly process: AppProcess;
  /** The milliseconds on the app's clock. */
  time = 0;
  readsKeys = false;
  /** What the alternate screen showed as it was left, if that was since the last input. */
  leftScreen: kit.Screen | undefined;
  #isRaw = false;
  #isStuck = false;
  #line = '';
  #unrecorded = '';

  private constructor(
    readonly emulator: kit.Emulator,
    readonly replies: string[],
    readonly options: DrivenAppOptions,
  ) {
    const { args, columns, rows, date, seedsRandom, timeout } = options;
    this.process = new AppProcess({ args, columns, rows, date, seedsRandom, timeout }, kit.TERMINAL_ENV, {
      output: (text) => this.#show(text),
      timePassed: (time) => {
        this.time = time;
      },
    });
    emulator.terminal.parser.registerCsiHandler({ prefix: '?', final: 'l' }, (modes) => {
      if (modes.includes(1049) && emulator.terminal.buffer.active.type === 'alternate')
        this.leftScreen = emulator.screen();
      return false;
    });
  }

  static async create(options: DrivenAppOptions): Promise<DrivenApp> {
    const replies: string[] = [];
    const { columns, rows, colorScheme } = options;
    const emulator = await kit.Emulator.create(columns, rows, colorScheme, (reply) => replies.push(reply));
    return new DrivenApp(emulator, replies, options);
  }

  get isRunning(): boolean {
    return this.process.ending === undefined && !this.#isStuck;
  }

  /** Sends a request, and then the terminal's replies to whatever the app has asked it. */
  async ask(request: Request): Promise<Answer | undefined> {
    const answer = await this.#exchange(request);
    for (let round = 0; this.replies.length > 0 && round < MAX_REPLY_ROUNDS; round++) {
      const text = this.replies.splice(0).join('');
      if (this.readsKeys) await this.#exchange({ type: 'input', text });
    }
    if (this.isRunning && this.process.errors !== '' && !this.process.hasCrashed) {
      // These come from a child process that has inherited stderr.
      const { errors } = this.process;
      this.process.errors = '';
      await this.#show(errors);
    }
    this.record();
    return answer;
  }

  /** Sends one read. Outside raw mode, it does what a terminal's driver would: it echoes, and hands over whole lines. */
  async input(text: string): Promise<void> {
    this.leftScreen = undefined;
    if (this.#isRaw) return void (await this.ask({ type: 'input', text }));
    for (const char of text) {
      if (char === '\x03') {
        this.process.signal('SIGINT');
        await this.ask({ type: 'rest' });
      } else if (char === '\r' || char === '\x04') {
        const line = this.#line + (char === '\r' ? '\n' : '');
        this.#line = '';
        if (char === '\r') await this.#show('\n');
        await this.ask({ type: 'input', text: line });
      } else if (char === '\x7f') {
        if (this.#line !== '') await this.#show('\b \b');
        this.#line = this.#line.replace(/.$/su, '');
      } else {
        this.#line += char;
        await this.#show(char === '\x1b' ? '^[' : char);
      }
    }
    this.record();
  }

  async resize(columns: number, rows: number): Promise<void> {
    this.emulator.terminal.resize(columns, rows);
    this.options.recorder?.resize(this.time, columns, rows);
    await this.ask({ type: 'resize', columns, rows });
  }

  /** Lets time pass on the app's clock. */
  async pass(milliseconds: number): Promise<void> {
    const until = this.time + milliseconds;
    const deadline = performance.now() + milliseconds + 2 * this.options.timeout + ALLOWANCE;
    while (this.isRunning && this.time < until) {
      if (performance.now() > deadline) throw new Failure("The app's timers take far longer to run than to come due.");
      await this.ask({ type: 'advance', until });
    }
  }

  /** Lets time pass until a condition holds, the program ends or the timeout is over, and says whether it holds. */
  async until(holds: () => boolean | Promise<boolean>, { alsoInRealTime = true } = {}): Promise<boolean> {
    const { timeout } = this.options;
    const [until, deadline] = [this.time + timeout, performance.now() + timeout];
    while (!(await holds())) {
      const hasTime = this.time < until;
      // A slow machine must not cut the app's time short, nor a slow app make the wait endless.
      const limit = hasTime ? deadline + timeout + ALLOWANCE : alsoInRealTime ? deadline : 0;
      if (!this.isRunning || performance.now() > limit) return false;
      await this.ask(hasTime ? { type: 'advance', until } : { type: 'rest' });
    }
    return true;
  }

  /** Adds what has been written since the last time to the recording. */
  record(): void {
    if (this.#unrecorded !== '') this.options.recorder?.output(this.time, this.#unrecorded, this.emulator);
    this.#unrecorded = '';
  }

  async #exchange(request: Request): Promise<Answer | undefined> {
    if (!this.isRunning) return undefined;
    const allowance = request.type === 'start' ? ALLOWANCE_TO_LOAD : ALLOWANCE;
    const limit = request.type === 'prepare' ? TIME_TO_PREPARE : this.options.timeout + allowance;
    const answer = await this.process.ask(request, limit);
    if (answer === 'stuck') {
      this.#isStuck = true;
      throw new Failure(`The app has not come to rest in ${limit / 1000} s. It may be in an endless loop.`);
    }
    if (answer === undefined) return undefined;
    this.readsKeys = answer.readsKeys;
    this.#isRaw = answer.isRaw;
    return answer;
  }

  #show(text: string): Promise<void> {
    if (this.options.recorder) this.#unrecorded += text;
    return this.emulator.write(text);
  }
}
