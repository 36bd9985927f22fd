/** The shape of the terminal's cursor. */
export type CursorShape = 'block' | 'underline' | 'bar';

const STEADY_SHAPES: Record<CursorShape, number> = { block: 2, underline: 4, bar: 6 };

/** The terminal's modes that an app can want. Each is off, or has a value. */
export interface ModeValues {
  paste?: true;
  /** Kitty's keyboard flags. Terminals without that protocol get modifyOtherKeys. */
  keyboard?: number;
  mouse?: 'buttons' | 'motion';
  focus?: true;
  scheme?: true;
  title?: string;
  cursorShape?: CursorShape;
  /** Six hexadecimal digits. */
  cursorColor?: string;
  /** The state and the percentage of OSC 9;4, with a semicolon between. */
  progress?: string;
}

/** The modes that change what the terminal sends. The others only change how it looks. */
export const INPUT_MODES: ReadonlySet<keyof ModeValues> = new Set(['paste', 'keyboard', 'mouse', 'focus', 'scheme']);

type Switch<Value> = [on: (value: Value) => string, off: (value: Value) => string];

const privateMode = (mode: number): Switch<true> => [() => `\x1b[?${mode}h`, () => `\x1b[?${mode}l`];
const tracking = (kind: string): number => (kind === 'motion' ? 1003 : 1002);

const SWITCHES: { [Name in keyof ModeValues]-?: Switch<NonNullable<ModeValues[Name]>> } = {
  paste: privateMode(2004),
  keyboard: [(flags) => `\x1b[>4;2m\x1b[>${flags}u`, () => '\x1b[<u\x1b[>4m'],
  mouse: [(kind) => `\x1b[?${tracking(kind)}h\x1b[?1006h`, (kind) => `\x1b[?1006l\x1b[?${tracking(kind)}l`],
  focus: privateMode(1004),
  scheme: privateMode(2031),
  // The title before ours goes on the terminal's stack.
  title: [(title) => `\x1b[22;2t\x1b]2;${title}\x07`, () => '\x1b[23;2t'],
  cursorShape: [(shape) => `\x1b[${STEADY_SHAPES[shape] ?? 0} q`, () => '\x1b[0 q'],
  cursorColor: [(hex) => `\x1b]12;#${hex}\x07`, () => '\x1b]112\x07'],
  progress: [(report) => `\x1b]9;4;${report}\x1b\\`, () => '\x1b]9;4;0;0\x1b\\'],
};

/** Keeps the terminal's modes as they are wanted, and knows how to undo exactly what it has done. */
export class Modes {
  readonly #wanted: ModeValues = {};
  readonly #applied: ModeValues = {};
  #active = false;

  constructor(readonly write: (sequence: string) => void) {}

  set<Name extends keyof ModeValues>(name: Name, value: ModeValues[Name]): void {
    if (this.#wanted[name] === value) return;
    this.#wanted[name] = value;
    this.#sync();
  }

  /** Sets a mode that is on once more, for a terminal that lets it lapse. */
  repeat(name: keyof ModeValues): void {
    const value = this.#applied[name];
    if (value !== undefined) this.write((SWITCHES[name] as Switch<unknown>)[0](value));
  }

  /** Turns a mode off for the time of some work. */
  without(name: keyof ModeValues, work: () => void): void {
    const value = this.#wanted[name];
    this.set(name, undefined);
    work();
    this.set(name, value);
  }

  /** While inactive, all modes are off, and what is wanted is only remembered. */
  setActive(active: boolean): void {
    this.#active = active;
    this.#sync();
  }

  #sync(): void {
    let sequence = '';
    for (const name of Object.keys(SWITCHES) as (keyof ModeValues)[]) {
      const [on, off] = SWITCHES[name] as Switch<unknown>;
      const [old, value] = [this.#applied[name], this.#active ? this.#wanted[name] : undefined];
      if (old === value) continue;
      // A bar that was removed between two values would blink.
      const isReplaced = name === 'progress' && value !== undefined;
      sequence += (old === undefined || isReplaced ? '' : off(old)) + (value === undefined ? '' : on(value));
      Object.assign(this.#applied, { [name]: value });
    }
    if (sequence !== '') this.write(sequence);
  }
}
