import { ATTRS, BG, BLANK, CELL, FG, FIRST_CLUSTER, SHOWN, SHOWN_ON_BLANK, VOID } from '../grid/cell.js';
import type { Grid } from '../grid/grid.js';
import { isDisputed, widestDrawing } from '../text/clusters.js';
import type { Encoder } from './encoder.js';

/** Writing up to this many unchanged cells again is no dearer than moving over them. */
const LONGEST_BRIDGE = 3;
/** From this many blanks on, erasing them and moving on is cheaper than writing them. */
const SHORTEST_ERASE = 12;

/** Whether the encoder's present style will do for a cell. A plain blank looks the same in any foreground. */
function styleSuits(encoder: Encoder, cells: Int32Array, at: number): boolean {
  if (cells[at + BG] !== encoder.bg) return false;
  const attrs = cells[at + ATTRS] & SHOWN;
  if (cells[at] === BLANK && attrs === 0) return (encoder.attrs & SHOWN_ON_BLANK) === 0;
  return attrs === encoder.attrs && cells[at + FG] === encoder.fg;
}

function reach(encoder: Encoder, cells: Int32Array, row: number, x: number, y: number): void {
  const { out } = encoder;
  if (encoder.y === y && encoder.x >= 0 && x > encoder.x && x - encoder.x <= LONGEST_BRIDGE) {
    const mark = out.length;
    const stop = row + x * CELL;
    let at = row + encoder.x * CELL;
    out.reserve(LONGEST_BRIDGE);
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

/** Turns row `y` of the screen, which shows row `shownY` of `shown`, into row `nextY` of `next`. */
export function diffRow(encoder: Encoder, y: number, shown: Grid, shownY: number, next: Grid, nextY: number): void {
  const { out } = encoder;
  const { cells, columns } = next;
  const old = shown.cells;
  const row = next.offset(nextY);
  const apart = shown.offset(shownY) - row;
  const end = next.length(nextY);
  let overdrawn = 0;
  let changed = false;

  for (let x = 0; x < end; x++) {
    let at = row + x * CELL;
    if (
      cells[at] === old[at + apart] &&
      cells[at + FG] === old[at + apart + FG] &&
      cells[at + BG] === old[at + apart + BG] &&
      ((cells[at + ATTRS] ^ old[at + apart + ATTRS]) & SHOWN) === 0 &&
      x >= overdrawn
    ) {
      continue;
    }
    changed = true;
    if (cells[at] === VOID) {
      x--;
      at -= CELL;
    }
    if (encoder.x !== x || encoder.y !== y) reach(encoder, cells, row, x, y);
    const char = cells[at];
    if (!styleSuits(encoder, cells, at)) encoder.style(cells[at + FG], cells[at + BG], cells[at + ATTRS] & SHOWN);

    if (
      char === BLANK &&
      x + SHORTEST_ERASE < end &&
      cells[at + CELL] === BLANK &&
      cells[at + (SHORTEST_ERASE - 1) * CELL] === BLANK
    ) {
      const blanks = countBlanks(cells, at, end - x);
      if (blanks >= SHORTEST_ERASE) {
        out.csi(blanks, 'X');
        x += blanks - 1;
        continue;
      }
    }

    const width = x + 1 < columns && cells[at + CELL] === VOID ? 2 : 1;
    if (char >= 0x900 && isDisputed(char)) {
      overdrawn = Math.max(overdrawn, x + writeDisputed(encoder, char, width));
    } else {
      if (x + width === columns) encoder.guardEdge(true);
      if (out.length + 3 > out.bytes.length) out.reserve(3);
      out.char(char === BLANK ? 32 : char);
      encoder.x = x + width;
      if (x + width === columns) encoder.forgetColumn();
    }
    x += width - 1;
  }

  if (end < columns && (overdrawn > end || shown.length(shownY) > end)) {
    changed = true;
    reach(encoder, cells, row, end, y);
    if (encoder.bg !== 0 || encoder.attrs !== 0) encoder.resetStyle();
    out.ascii('\x1b[K');
  }
  if (changed) shown.copyRow(shownY, next, nextY);
}
