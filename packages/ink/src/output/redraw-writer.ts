import type { Point, WindowSize } from '@tessera/react';
import { type OutputStream, writeIfOpen } from '../core.js';
import type { Frame, FrameWriter } from './frame-writer.js';
import {
  BEGIN_UPDATE,
  down,
  END_UPDATE,
  ERASE_BELOW,
  eraseRows,
  HIDE_CURSOR,
  HOME,
  SHOW_CURSOR,
  toColumn,
  up,
} from './sequences.js';

export interface RedrawOptions {
  size(): WindowSize;
  readonly isAlternate: boolean;
  /** Frames are a screen reader's text: the cursor stays visible at their end. */
  readonly isSpoken: boolean;
}

/** Text that is on the screen, and where the cursor has been left in it. */
interface Shown {
  readonly text: string;
  /** The rows of the frame, and those of the text, which may end in an empty one. */
  readonly height: number;
  readonly rows: number;
  readonly cursor: Point | undefined;
}

const NOTHING: Shown = { text: '', height: 0, rows: 0, cursor: undefined };

const isSame = (a: Shown, b: Shown): boolean =>
  a.text === b.text && a.cursor?.x === b.cursor?.x && a.cursor?.y === b.cursor?.y;
const placeCursor = ({ cursor, rows }: Shown): string =>
  cursor ? up(rows - 1 - cursor.y) + toColumn(cursor.x) + SHOW_CURSOR : '';
const toBottom = ({ cursor, rows }: Shown): string => (cursor ? down(rows - 1 - cursor.y) + toColumn(0) : '');
const fromTop = (rowsAbove: number): string => up(rowsAbove) + toColumn(0) + ERASE_BELOW;

/**
 * For a stream that only says that it is a terminal, as those of tests do, and for a screen reader: each frame erases
 * the last and is written whole, in the writes that Ink makes.
 */
export class RedrawWriter implements FrameWriter {
  history = '';
  #shown = NOTHING;
  /** The last frame, even if it has been erased. */
  #last = NOTHING;
  #size: WindowSize;
  #hasHiddenCursor = false;
  #isCleared = false;
  #hasFinished = false;

  constructor(
    readonly stdout: OutputStream,
    readonly options: RedrawOptions,
  ) {
    this.#size = options.size();
  }

  write({ lines, finished, cursor, isLast }: Frame): void {
    const { isAlternate, isSpoken } = this.options;
    const all = lines();
    const rows = this.stdout.isTTY ? this.options.size().rows : Number.POSITIVE_INFINITY;
    const text = all.join('\n') + (isSpoken || all.length >= rows ? '' : '\n');
    const next = { text, height: all.length, rows: text.split('\n').length, cursor: isSpoken ? undefined : cursor };
    if (isAlternate) this.history += finished;
    this.#hasFinished ||= finished !== '';
    if (isLast && !isSpoken && this.#hasFinished && isSame(next, this.#last)) return;
    const before = this.#shown.height;
    // Moving up from the cursor cannot reach a row that has left the window.
    const leavesFull = before >= rows && (before > rows || next.height < rows || rows < this.#size.rows || isLast);
    const isLost = !isSpoken && (leavesFull || (next.height > rows && before > 0));
    const isNew =
      !isSame(next, isLast && this.#isCleared ? this.#last : this.#shown) && !(isSpoken && !before && !text);
    if (isLost) this.#together(() => this.#startOver(next, finished, rows));
    else if (finished !== '' || (isNew && isSpoken)) this.#together(() => this.#drawBelow(this.stdout, finished, next));
    else if (isNew) this.#together(() => this.#draw(next));
    else if (isSpoken) this.#together(() => {});
    this.#last = next;
    this.#isCleared = false;
    this.#size = { columns: this.#size.columns, rows };
  }

  print(stream: OutputStream, text: string): void {
    const last = this.#last === NOTHING && !this.options.isSpoken ? { ...NOTHING, text: '\n', rows: 2 } : this.#last;
    this.#together(() => this.#drawBelow(stream, text, last));
  }

  forgetFinished(): void {
    this.history = '';
    this.#hasFinished = false;
  }

  /** A narrower window has wrapped the frame, and a lower one has dropped the rows below the cursor. */
  resized(): void {
    const size = this.options.size();
    if (size.columns < this.#size.columns || (size.rows < this.#size.rows && this.#shown.cursor)) this.#erase();
    this.#size = { columns: size.columns, rows: this.#size.rows };
  }

  clear(): void {
    this.#erase();
    this.#isCleared = true;
  }

  leave(forGood: boolean): void {
    if (!forGood) this.#erase();
    if (this.#shown.cursor) this.#send(toBottom(this.#shown));
    if (this.stdout.isTTY) this.#send(SHOW_CURSOR);
    this.#shown = NOTHING;
    this.#hasHiddenCursor = false;
  }

  #send(text: string): void {
    writeIfOpen(this.stdout, text);
  }

  #together(work: () => void): void {
    if (this.stdout.isTTY) this.#send(BEGIN_UPDATE);
    work();
    if (this.stdout.isTTY) this.#send(END_UPDATE);
  }

  #erase(): void {
    const { cursor, rows } = this.#shown;
    this.#shown = NOTHING;
    this.#send(cursor ? HIDE_CURSOR + fromTop(Math.min(cursor.y, rows - 1)) : eraseRows(rows));
  }

  #draw(next: Shown): void {
    const old = this.#shown;
    if (!this.#hasHiddenCursor && this.stdout.isTTY && !this.options.isSpoken) this.#send(HIDE_CURSOR);
    this.#hasHiddenCursor = true;
    this.#shown = next;
    const text = next.text === old.text ? '' : eraseRows(old.rows) + next.text;
    this.#send((old.cursor ? HIDE_CURSOR + toBottom(old) : '') + text + placeCursor(next));
  }

  #drawBelow(stream: OutputStream, text: string, next: Shown): void {
    this.#erase();
    if (text !== '') writeIfOpen(stream, text);
    this.#draw(next);
  }

  /** Erases no more than the window, so that the scrollback stays. */
  #startOver(next: Shown, finished: string, rows: number): void {
    const { height, cursor } = this.#shown;
    if (this.options.isAlternate) this.#send(HOME + ERASE_BELOW + this.history + next.text);
    else if (height < rows) {
      this.#erase();
      this.#send(finished + next.text);
    } else
      this.#send((cursor && rows < this.#size.rows ? fromTop(cursor.y) : HOME + ERASE_BELOW) + finished + next.text);
    if (next.cursor) this.#send(placeCursor(next));
    else if (this.#shown.cursor) this.#send(HIDE_CURSOR);
    this.#shown = next;
  }
}
