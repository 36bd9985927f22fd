import { opaque } from '../color/color.js';
import type { Encoder } from '../diff/encoder.js';
import { ATTRS, BG, CELL, FG, HIDDEN } from '../grid/cell.js';
import type { Grid } from '../grid/grid.js';
import { isDisputed } from '../text/clusters.js';
import type { DrawnPicture } from './picture.js';
import type { Placement } from './placement.js';

/** No painted cell holds this, as a blank is zero. So it differs from all that was there before or comes after. */
const SPACE = 32;
const ROW_BITS = 10;
/** A cluster this near may be drawn so wide that the diff mends the cells under a picture. */
const WIDEST_CLUSTER = 16;

interface Entry {
  readonly placement: Placement<DrawnPicture>;
  /** Absent while it shows its fallback. */
  readonly stamp?: number;
}

/** Whether the diff is about to write on a placement's cells. */
function willBeWritten({ left, top, right, bottom, brush }: Placement, shown: Grid): boolean {
  const [next, old] = [brush.grid.cells, shown.cells];
  for (let y = top; y < bottom; y++) {
    for (let x = Math.max(0, left - WIDEST_CLUSTER), at = shown.offset(y) + x * CELL; x < right; x++, at += CELL) {
      const differs =
        next[at] !== old[at] ||
        next[at + FG] !== old[at + FG] ||
        next[at + BG] !== old[at + BG] ||
        next[at + ATTRS] !== old[at + ATTRS];
      if (differs && (x >= left || isDisputed(next[at]))) return true;
    }
  }
  return false;
}

/**
 * The pictures that are drawn over cells. Those cells are spaces whose invisible colour stamps them as one row of one
 * picture. So the ordinary diff leaves them alone while it stays, and erases it when it moves or goes.
 */
export class DrawnPictures {
  #entries: Entry[] = [];
  /** Those that this frame paints again. */
  #previous: Entry[] = [];
  #toDraw: Placement<DrawnPicture>[] = [];
  #stamps = 0;

  get isShowing(): boolean {
    return [...this.#entries, ...this.#previous].some((entry) => entry.stamp !== undefined);
  }

  begin(): void {
    this.#previous = [];
  }

  /** Damages all the rows of each picture that has a damaged one, and says whether there was any. */
  joinRows(damaged: Uint8Array): boolean {
    const count = this.#entries.length;
    const isHit = ({ placement: { top, bottom } }: Entry): boolean =>
      bottom > damaged.length || damaged.subarray(top, bottom).includes(1);
    for (let index = this.#entries.findIndex(isHit); index >= 0; index = this.#entries.findIndex(isHit)) {
      const [entry] = this.#entries.splice(index, 1);
      damaged.fill(1, entry.placement.top, entry.placement.bottom);
      this.#previous.push(entry);
    }
    return this.#entries.length < count;
  }

  show(placement: Placement<DrawnPicture>, shown: Grid): void {
    const { picture, x, y } = placement;
    if (placement.top === placement.bottom) return;
    if (!placement.isWhole || (picture.needsRowBelow && placement.bottom === shown.rows)) {
      this.#entries.push({ placement });
      return;
    }
    const before = this.#previous.find(
      ({ placement: old }) => old.x === x && (old.picture === picture || (picture.isOpaque && old.y === y)),
    );
    const stamp = before?.stamp ?? ++this.#stamps;
    this.#entries.push({ placement, stamp });
    placement.replace(
      () => SPACE,
      (row) => opaque((stamp << ROW_BITS) | row),
      HIDDEN,
    );
    if (before?.placement.picture !== picture || willBeWritten(placement, shown)) this.#toDraw.push(placement);
  }

  /** Draws those that the frame has erased, moved or changed. */
  draw(output: Encoder): void {
    for (const { x, y, picture } of this.#toDraw.splice(0)) {
      output.moveTo(x, y);
      output.resetStyle();
      // Terminals disagree on where a picture leaves the cursor. On the alternate screen the saved one is taken.
      output.out.text(output.absolute ? picture.sequence : `\x1b7${picture.sequence}\x1b8`);
      if (output.absolute) output.forgetPosition();
    }
  }
}
