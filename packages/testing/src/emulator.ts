import type { ColorScheme, Point } from '@tessera/react';
import { type CreateXterm, loadXterm } from '@tessera/support';
import type { IBufferCell, Terminal } from '@xterm/headless';
import { COLOR_NAMES, TERMINAL_COLORS, type TestTerminalColors } from './terminal-colors.js';

/** One cell of the emulated screen. */
export interface Cell {
  /** Its character: a space if it is blank, and empty behind a wide one. */
  readonly char: string;
  /** 2 for a wide character, and 0 for the cell behind it. */
  readonly width: number;
  /** A name such as `'green'`, `'ansi256(n)'` or `'#rrggbb'`, or `undefined` for the terminal's own colour. */
  readonly color: string | undefined;
  readonly backgroundColor: string | undefined;
  readonly bold: boolean;
  readonly dimColor: boolean;
  readonly italic: boolean;
  readonly underline: boolean;
  readonly strikethrough: boolean;
  readonly inverse: boolean;
  readonly blink: boolean;
  readonly hidden: boolean;
}

/** The terminal's cursor. */
export interface Cursor extends Point {
  readonly visible: boolean;
}

/** What the terminal shows at one moment. */
export interface Screen {
  readonly lines: string[];
  readonly cells: Cell[][];
  readonly cursor: Cursor;
}

function colorOf(isDefault: boolean, isRgb: boolean, value: number): string | undefined {
  if (isDefault) return undefined;
  return isRgb ? `#${value.toString(16).padStart(6, '0')}` : (COLOR_NAMES[value] ?? `ansi256(${value})`);
}

function readCell(cell: IBufferCell): Cell {
  const width = cell.getWidth();
  const char = width === 0 ? '' : cell.getChars() || ' ';
  const [underline, strikethrough, inverse] = [cell.isUnderline(), cell.isStrikethrough(), cell.isInverse()].map(
    Boolean,
  );
  // A plain blank looks the same in any foreground, so which one it was written in is an accident.
  const shows = char !== ' ' || underline || strikethrough || inverse;
  return {
    char,
    width,
    color: shows ? colorOf(cell.isFgDefault(), cell.isFgRGB(), cell.getFgColor()) : undefined,
    backgroundColor: colorOf(cell.isBgDefault(), cell.isBgRGB(), cell.getBgColor()),
    bold: shows && Boolean(cell.isBold()),
    dimColor: shows && Boolean(cell.isDim()),
    italic: shows && Boolean(cell.isItalic()),
    underline,
    strikethrough,
    inverse,
    blink: shows && Boolean(cell.isBlink()),
    hidden: shows && Boolean(cell.isInvisible()),
  };
}

/**
 * xterm.js makes an array of this length for each terminal. V8 fills one of 100,000 at once, which costs more than most
 * tests do, but keeps one of over 2^25 sparse.
 */
export const ENDLESS_SCROLLBACK = 2 ** 26;

let loading: Promise<CreateXterm> | undefined;

/** xterm.js, with what it leaves to its host: the cursor's visibility, the title, the clipboard and its colours. */
export class Emulator {
  title = '';
  clipboard = '';
  /** Its colours, if they are not those of its scheme. */
  colors: TestTerminalColors | undefined;
  #showsCursor = true;

  private constructor(
    readonly terminal: Terminal,
    public colorScheme: ColorScheme,
    reply: (text: string) => void,
  ) {
    const { parser } = terminal;
    terminal.onData(reply);
    terminal.onTitleChange((title) => {
      this.title = title;
    });
    for (const final of ['h', 'l']) {
      parser.registerCsiHandler({ prefix: '?', final }, (modes) => {
        if (modes.includes(25)) this.#showsCursor = final === 'h';
        return false;
      });
    }
    parser.registerOscHandler(52, (data) => {
      this.clipboard = Buffer.from(data.slice(data.indexOf(';') + 1), 'base64').toString();
      return true;
    });
    const report = (subject: string, color: string | undefined): true => {
      if (color) reply(`\x1b]${subject};rgb:${color.slice(1).replace(/(..)(?!$)/g, '$1/')}\x1b\\`);
      return true;
    };
    parser.registerOscHandler(10, () => report('10', this.reported.foreground));
    parser.registerOscHandler(11, () => report('11', this.reported.background));
    parser.registerOscHandler(4, (data) => {
      for (const [, index] of data.matchAll(/(\d+);\?/g)) report(`4;${index}`, this.reported.palette?.[Number(index)]);
      return true;
    });
  }

  /** What it says when it is asked for its colours. */
  get reported(): TestTerminalColors {
    return this.colors ?? TERMINAL_COLORS[this.colorScheme];
  }

  /** @param reply Gets the terminal's answers to queries. */
  static async create(
    columns: number,
    rows: number,
    colorScheme: ColorScheme,
    reply: (text: string) => void,
  ): Promise<Emulator> {
    loading ??= loadXterm();
    const terminal = (await loading)({ cols: columns, rows, scrollback: ENDLESS_SCROLLBACK, convertEol: true });
    return new Emulator(terminal, colorScheme, reply);
  }

  write(text: string): Promise<void> {
    return new Promise((resolve) => this.terminal.write(text, resolve));
  }

  lines(): string[] {
    return this.#read(this.terminal.buffer.active.baseY, this.terminal.rows);
  }

  /** The rows that have scrolled off, from one of them on. */
  scrollback(first = 0): string[] {
    return this.#read(first, Math.max(0, this.terminal.buffer.active.baseY - first));
  }

  screen(): Screen {
    return { lines: this.lines(), cells: this.cells(), cursor: this.cursor() };
  }

  cell(x: number, y: number): Cell {
    const { buffer, cols, rows } = this.terminal;
    const cell =
      y >= 0 && y < rows && x < cols ? buffer.active.getLine(buffer.active.baseY + y)?.getCell(x) : undefined;
    if (cell === undefined) throw new RangeError(`There is no cell at ${x}, ${y} on a screen of ${cols}×${rows}.`);
    return readCell(cell);
  }

  cells(): Cell[][] {
    const { cols, rows } = this.terminal;
    return Array.from({ length: rows }, (_, y) => Array.from({ length: cols }, (_, x) => this.cell(x, y)));
  }

  cursor(): Cursor {
    const { cursorX, cursorY } = this.terminal.buffer.active;
    return { x: cursorX, y: cursorY, visible: this.#showsCursor };
  }

  /** The first cell of the first place where a text shows. */
  find(text: string): Point | undefined {
    const y = this.lines().findIndex((line) => line.includes(text));
    if (y < 0) return undefined;
    let x = 0;
    for (let rest = this.lines()[y].indexOf(text); rest > 0 || this.cell(x, y).width === 0; x++)
      rest -= this.cell(x, y).char.length;
    return { x, y };
  }

  #read(first: number, count: number): string[] {
    const { buffer, cols } = this.terminal;
    return Array.from(
      { length: count },
      (_, y) =>
        buffer.active
          .getLine(first + y)
          ?.translateToString(true, 0, cols)
          .replace(/ +$/, '') ?? '',
    );
  }
}
