/** Where a node paints, going by the last layout. */
interface PlacedNode {
  readonly kind: string;
  readonly box: PlacedNode | undefined;
  readonly y: number;
  readonly height: number;
  readonly inkTop: number;
  readonly inkBottom: number;
  readonly shiftY: number;
  readonly clipsY: boolean;
  readonly tree: { readonly joins: { readonly size: number } };
}

/**
 * The rows of the screen that have to be painted again. Whole rows are cheap enough to paint, and unlike rectangles
 * they never cut a wide character.
 */
export class Damage {
  /** Non-zero for each damaged row of the window. */
  rows = new Uint8Array(0);
  /** Whether anything has changed, in the window or not. */
  any = true;
  #top = 0;
  #count = 0;

  /** Says which rows of the tree the screen shows. If they are others than before, all are damaged. */
  watch(top: number, height: number): void {
    if (top === this.#top && height === this.rows.length) return;
    this.#top = top;
    if (height !== this.rows.length) this.rows = new Uint8Array(height);
    this.addAll();
  }

  addAll(): void {
    this.rows.fill(1);
    this.#count = this.rows.length;
    this.any = true;
  }

  /** Damages the rows that a node paints, going by the last layout. */
  add(node: PlacedNode): void {
    this.any = true;
    if (this.#count === this.rows.length) return;
    let top = node.y + node.inkTop;
    let bottom = node.y + node.inkBottom;
    let outermost = node;
    for (let box = node.box; box !== undefined; box = box.box) {
      top -= box.shiftY;
      bottom -= box.shiftY;
      if (box.clipsY) {
        if (top < 0) top = 0;
        if (bottom > box.height) bottom = box.height;
        if (top >= bottom) return;
      }
      top += box.y;
      bottom += box.y;
      outermost = box;
    }
    if (outermost.kind !== 'root' && outermost.kind !== 'portal') return;
    if (node.tree.joins.size > 0) {
      // A line that joins others also changes the cell beyond each of its ends.
      top--;
      bottom++;
    }
    const { rows } = this;
    for (let y = Math.max(0, top - this.#top), end = Math.min(rows.length, bottom - this.#top); y < end; y++) {
      this.#count += 1 - rows[y];
      rows[y] = 1;
    }
  }

  clear(): void {
    this.rows.fill(0);
    this.#count = 0;
    this.any = false;
  }
}
