import type { IMarker, Terminal as Xterm } from '@xterm/headless';

/** A cell of the history: the first row of its line, which a rewrap keeps, and how far into the line it is. */
interface Place {
  readonly line: IMarker;
  readonly offset: number;
}

/** Resizes an emulator so that a view that is scrolled back keeps the text at its top. xterm.js keeps the row's number. */
export class PlaceKeeper {
  #place: Place | undefined;

  constructor(readonly xterm: Xterm) {}

  resize(columns: number, rows: number): void {
    const { xterm } = this;
    const { active } = xterm.buffer;
    // The place serves until the view moves, or each rewrap would round it back to the start of a row.
    if (active.viewportY === active.baseY || this.#rowOfPlace() !== active.viewportY) {
      this.#place?.line.dispose();
      this.#place = active.viewportY < active.baseY ? this.#placeAt(active.viewportY) : undefined;
    }
    xterm.resize(columns, rows);
    const row = this.#rowOfPlace();
    if (row !== undefined) xterm.scrollToLine(row);
  }

  #placeAt(top: number): Place | undefined {
    const { active } = this.xterm.buffer;
    // The last scrap of a line is not what is being read, so the next line stays at the top in its place.
    const isScrap = active.getLine(top)?.isWrapped && !active.getLine(top + 1)?.isWrapped;
    const row = isScrap ? top + 1 : top;
    let first = row;
    while (first > 0 && active.getLine(first)?.isWrapped) first--;
    const line = this.xterm.registerMarker(first - active.baseY - active.cursorY);
    return line && { line, offset: (row - first) * this.xterm.cols };
  }

  #rowOfPlace(): number | undefined {
    if (!this.#place) return undefined;
    const { line, offset } = this.#place;
    // A line that a full history has dropped was before all that are left.
    if (line.isDisposed) return 0;
    let row = line.line;
    const last = row + Math.floor(offset / this.xterm.cols);
    while (row < last && this.xterm.buffer.active.getLine(row + 1)?.isWrapped) row++;
    return row;
  }
}
