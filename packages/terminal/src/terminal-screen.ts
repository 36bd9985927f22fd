import type { Point, TextStyle } from '@tessera/react';
import { type CreateXterm, clamp, loadXterm } from '@tessera/support';
import { Emulator } from './emulator/emulator.js';
import { styleOf } from './view/cell-style.js';

let loading: Promise<CreateXterm> | undefined;

function loadXtermOnce(): Promise<CreateXterm> {
  loading ??= loadXterm();
  return loading;
}

/** The options of `TerminalScreen`. */
export interface TerminalScreenOptions {
  /** Its width until a `Terminal` gives it its own. @default 80 */
  readonly columns?: number;
  /** Its height at first, and that of a `Terminal` whose height the layout leaves free. @default 24 */
  readonly rows?: number;
  /** How many rows of history it keeps. @default 2000 */
  readonly scrollback?: number;
  /** Treats LF as CR LF, for output that has not come through a PTY. @default false */
  readonly convertEol?: boolean;
}

/** A cell of a `TerminalScreen`. */
export interface TerminalCell {
  /** Its character: a space if it is blank, and empty behind a wide one. */
  readonly char: string;
  /** 2 for a wide character, and 0 for the cell behind it. */
  readonly width: number;
  /** What the program has set, as props for a `Text`. A colour is `'ansi256(n)'` or `'#rrggbb'`. */
  readonly style: TextStyle;
}

/** What a program has asked to hear of the mouse. Each mode adds to the one before it. */
export type TerminalMouseMode = 'none' | 'press' | 'click' | 'drag' | 'move';

const MOUSE_MODES = { none: 'none', x10: 'press', vt200: 'click', drag: 'drag', any: 'move' } as const;
const MIN_COLUMNS = 2;

const atLeast = (least: number, value: number | undefined, fallback: number): number =>
  value !== undefined && Number.isFinite(value) && value >= least ? Math.floor(value) : fallback;

/** The inside of a screen, which only this package's views get. */
export let emulatorOf: (screen: TerminalScreen) => Emulator;

/** A terminal emulator: output goes in, and a `Terminal` shows the result. It can be used as soon as it is made. */
export class TerminalScreen {
  readonly #emulator: Emulator;
  readonly #loaded: Promise<void>;
  /** Resolves the writes that have not been parsed yet. */
  readonly #unparsed = new Set<() => void>();
  #columns: number;
  #rows: number;
  #isDisposed = false;

  static {
    emulatorOf = (screen) => screen.#emulator;
  }

  constructor({ columns, rows, scrollback, convertEol = false }: TerminalScreenOptions = {}) {
    this.#columns = Math.max(MIN_COLUMNS, atLeast(1, columns, 80));
    this.#rows = atLeast(1, rows, 24);
    this.#emulator = new Emulator(this.#rows);
    this.#loaded = loadXtermOnce().then((create) => {
      if (this.#isDisposed) return;
      const size = { cols: this.#columns, rows: this.#rows };
      this.#emulator.attach(create({ ...size, scrollback: atLeast(0, scrollback, 2000), convertEol }));
      this.#emulator.changed();
    });
  }

  /** Its width, which is at least 2, so that a wide character fits. */
  get columns(): number {
    return this.#columns;
  }

  /** Its height. */
  get rows(): number {
    return this.#rows;
  }

  /** How many rows have scrolled off the top and are still kept. A full-screen program has none. */
  get historyRows(): number {
    return this.#emulator.xterm?.buffer.active.baseY ?? 0;
  }

  /** How many rows the view is scrolled back. At 0 it follows the output. */
  get scrollOffset(): number {
    return this.historyRows - (this.#emulator.xterm?.buffer.active.viewportY ?? 0);
  }

  /**
   * The cursor, counted as the cells in view are, so scrolling back moves it down, and perhaps out of view. `visible`
   * is false if the program has hidden it.
   */
  get cursor(): Point & { readonly visible: boolean } {
    const { xterm, modes } = this.#emulator;
    const { cursorX = 0, cursorY = 0 } = xterm?.buffer.active ?? {};
    // After the last column is written, the emulator's cursor waits one further.
    const x = Math.min(cursorX, this.#columns - 1);
    return { x, y: cursorY + this.scrollOffset, visible: modes?.showsCursor ?? !this.#isDisposed };
  }

  /** What the program has asked to hear of the mouse. */
  get mouseMode(): TerminalMouseMode {
    return MOUSE_MODES[this.#emulator.xterm?.modes.mouseTrackingMode ?? 'none'];
  }

  /** A cell in view, counted from 0 at the top left. Outside the view there is none. */
  cell(x: number, y: number): TerminalCell | undefined {
    const isWithin = (at: number, length: number): boolean => Number.isInteger(at) && at >= 0 && at < length;
    if (!isWithin(x, this.#columns) || !isWithin(y, this.#rows)) return undefined;
    const buffer = this.#emulator.xterm?.buffer.active;
    const cell = buffer?.getLine(buffer.viewportY + y)?.getCell(x);
    const width = cell?.getWidth() ?? 1;
    const char = cell?.getChars().replace('\t', '') || (width === 0 ? '' : ' ');
    return { char, width, style: (cell && styleOf(cell)) ?? {} };
  }

  /** Feeds it output. The result resolves when that has been parsed: wait for it to hold a fast source back. */
  write(data: string | Uint8Array): Promise<void> {
    return new Promise((resolve, reject) => {
      const send = (): void => {
        const { xterm } = this.#emulator;
        const done = (): void => {
          this.#unparsed.delete(done);
          resolve();
        };
        this.#unparsed.add(done);
        if (xterm) xterm.write(data, done);
        else done();
      };
      // Going through the promise also after it has resolved keeps the writes in order.
      this.#loaded.then(send).catch(reject);
    });
  }

  /** Changes its size, and wraps its lines anew. A size with no cells is ignored. */
  resize(columns: number, rows: number): void {
    if (!atLeast(1, columns, 0) || !atLeast(1, rows, 0)) return;
    this.#columns = Math.max(MIN_COLUMNS, Math.floor(columns));
    this.#rows = Math.floor(rows);
    this.#emulator.resize(this.#columns, this.#rows);
    this.#emulator.changed();
  }

  /** Scrolls the view to some rows before the end. */
  scrollTo(offset: number): void {
    const rows = this.scrollOffset - clamp(Math.round(offset) || 0, 0, this.historyRows);
    if (rows === 0) return;
    this.#emulator.xterm?.scrollLines(rows);
    this.#emulator.changed();
  }

  /** The text of each row in view, without trailing blanks. */
  lines(): string[] {
    const buffer = this.#emulator.xterm?.buffer.active;
    return Array.from({ length: this.#rows }, (_, y) => {
      const line = buffer?.getLine(buffer.viewportY + y);
      return line?.translateToString(true, 0, this.#columns).replaceAll('\t', ' ').trimEnd() ?? '';
    });
  }

  /** Frees its memory. It is blank from then on, and writes resolve without effect. */
  dispose(): void {
    this.#isDisposed = true;
    this.#emulator.detach();
    for (const done of this.#unparsed) done();
  }
}
