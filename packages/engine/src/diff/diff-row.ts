import { ATTRS, BG, BLANK, CELL, FG, FIRST_CLUSTER, SHOWN, SHOWN_ON_BLANK, VOID } from '../grid/cell.js';
import type { Grid } from '../grid/grid.js';
import { isDisputed, widestDrawing } from '../text/clusters.js';
import type { Encoder } from './encoder.js';

/** Writing up to this many unchanged cells again is no dearer than moving over them. */
const MAX_REWRITTEN_GAP = 3;
/** From this many blanks on, erasing them and moving on is cheaper than writing them. */
const SHORTEST_ERASE = 12;

/** Whether the encoder's present style will do for a cell. A plain blank looks the same in any foreground. */
function styleSuits(encoder: Encoder, cells: Int32Array, at: number): boolean {
  if (cells[at + BG] !== encoder.bg) return false;
  const attrs = cells[at + ATTRS] & SHOWN;
  if (cells[at] === BLANK && attrs === 0) return (encoder.attrs & SHOWN_ON_BLANK) === 0;
  return attrs === encoder.attrs && cells[at + FG] === encoder.fg;
}

function moveToCell(encoder: Encoder, cells: Int32Array, row: number, x: number, y: number): void {
  const { out } = encoder;
  if (encoder.y === y && encoder.x >= 0 && x > encoder.x && x - encoder.x <= MAX_REWRITTEN_GAP) {
    const mark = out.length;
    const stop = row + x * CELL;
    let at = row + encoder.x * CELL;
    out.reserve(MAX_REWRITTEN_GAP);
    for (; at < stop && cells[at] >= 0 && cells[at] < 0x7f && styleSuits(encoder, cells, at); at += CELL) {
      out.bytes[out.length++] = cells[at] || 32;
    }
    if (at === stop) encoder.x = x;
    else out.length = mark;
  }
  encoder.moveTo(x, y);
}

function countBlanks(cells: Int32Array, at: number, most: number): number {
  let count = 0;
  for (
    let next = at;
    count < most && (cells[next] | cells[next + BG] | (cells[next + ATTRS] & SHOWN)) === 0;
    next += CELL
  )
    count++;
  return count;
}

/**
 * Writes a cluster that the terminal may draw narrower or wider than we measure it, and returns how many columns it
 * may have drawn over. Its cells are blanked first, in case it covers only one.
 */
function writeDisputed(encoder: Encoder, char: number, width: number): number {
  const text = encoder.glyphs.text(char);
  encoder.guardEdge(true);
  if (width === 2) encoder.out.csi(2, 'X');
  encoder.out.text(text);
  encoder.forgetColumn();
  return char >= FIRST_CLUSTER ? widestDrawing(text) : width;
}

/** Whether a cell differs from the one that the terminal shows in its place, which is at `oldAt`. */
const differs = (cells: Int32Array, at: number, old: Int32Array, oldAt: number): boolean =>
  ((cells[at] ^ old[oldAt]) |
    (cells[at + FG] ^ old[oldAt + FG]) |
    (cells[at + BG] ^ old[oldAt + BG]) |
    ((cells[at + ATTRS] ^ old[oldAt + ATTRS]) & SHOWN)) !==
  0;

/** Whether enough blanks to erase may start at a cell. It looks at three of them. */
const mayErase = (cells: Int32Array, at: number, stop: number): boolean =>
  at + SHORTEST_ERASE * CELL < stop &&
  (cells[at] | cells[at + CELL] | cells[at + (SHORTEST_ERASE - 1) * CELL]) === BLANK;

// The two loops over cells stand alone, so that V8 optimises them early and a rare branch elsewhere does not undo that.

/** The first cell from `from` on that has changed, or `stop`. Its old state is `apart` further on in `old`. */
function findChange(cells: Int32Array, from: number, stop: number, old: Int32Array, apart: number): number {
  let at = from;
  while (at < stop && !differs(cells, at, old, at + apart)) at += CELL;
  return at;
}

/** Writes a cell, and the changed cells after it that need nothing but their character. It returns where it stopped. */
function writeRun(
  encoder: Encoder,
  cells: Int32Array,
  from: number,
  stop: number,
  old: Int32Array,
  apart: number,
): number {
  let at = from;
  do {
    encoder.out.char(cells[at] || 32);
    at += cells[at + CELL] === VOID ? 2 * CELL : CELL;
  } while (
    at < stop &&
    differs(cells, at, old, at + apart) &&
    styleSuits(encoder, cells, at) &&
    !isDisputed(cells[at]) &&
    !mayErase(cells, at, stop)
  );
  return at;
}

/** Turns row `y` of the screen, which shows row `shownY` of `shown`, into row `nextY` of `next`. */
export function diffRow(encoder: Encoder, y: number, shown: Grid, shownY: number, next: Grid, nextY: number): void {
  const { out } = encoder;
  const { cells, columns } = next;
  const old = shown.cells;
  const row = next.offset(nextY);
  const apart = shown.offset(shownY) - row;
  const end = next.length(nextY);
  const stop = row + end * CELL;
  // A character in the last two columns may touch the edge.
  const runStop = Math.min(stop, row + (columns - 2) * CELL);
  let overdrawn = 0;
  let at = findChange(cells, row, stop, old, apart);
  let changed = at < stop;

  while (at < stop) {
    if (cells[at] === VOID) at -= CELL;
    const x = ((at - row) / CELL) | 0;
    if (encoder.x !== x || encoder.y !== y) moveToCell(encoder, cells, row, x, y);
    if (!styleSuits(encoder, cells, at)) encoder.style(cells[at + FG], cells[at + BG], cells[at + ATTRS] & SHOWN);

    const blanks = mayErase(cells, at, stop) ? countBlanks(cells, at, end - x) : 0;
    const width = x + 1 < columns && cells[at + CELL] === VOID ? 2 : 1;
    if (blanks >= SHORTEST_ERASE) {
      out.csi(blanks, 'X');
      at += blanks * CELL;
    } else if (isDisputed(cells[at])) {
      overdrawn = Math.max(overdrawn, x + writeDisputed(encoder, cells[at], width));
      at += width * CELL;
    } else {
      if (x + width === columns) encoder.guardEdge(true);
      out.reserve((end - x) * 3);
      at = writeRun(encoder, cells, at, runStop, old, apart);
      encoder.x = ((at - row) / CELL) | 0;
      if (encoder.x === columns) encoder.forgetColumn();
    }
    if (at >= row + overdrawn * CELL) at = findChange(cells, at, stop, old, apart);
  }

  if (end < columns && (overdrawn > end || shown.length(shownY) > end)) {
    changed = true;
    moveToCell(encoder, cells, row, end, y);
    if (encoder.bg !== 0 || encoder.attrs !== 0) encoder.resetStyle();
    out.ascii('\x1b[K');
  }
  if (changed) shown.copyRow(shownY, next, nextY);
}
