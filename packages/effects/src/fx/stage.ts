import type { Cells, Rect } from '@tessera/react';

/** What an effect is painted on, for one frame. */
export interface Stage {
  readonly cells: Cells;
  /** The part of the box that the effect covers. */
  readonly area: Rect;
  /** Non-zero for each cell of `cells.visible` that may be changed, row by row. Without it, all may. */
  readonly mask: Uint8Array | undefined;
  readonly seed: number;
  /** The offscreen buffers that have been painted in this frame. */
  readonly buffers: Map<string, Cells>;
}

export type CellVisitor = (x: number, y: number) => void;

/** Visits the cells of the area that are visible and not masked. */
export function eachCell({ cells: { visible }, area, mask }: Stage, visit: CellVisitor): void {
  const left = Math.max(area.x, visible.x);
  const right = Math.min(area.x + area.width, visible.x + visible.width);
  const bottom = Math.min(area.y + area.height, visible.y + visible.height);
  for (let y = Math.max(area.y, visible.y); y < bottom; y++) {
    const row = (y - visible.y) * visible.width - visible.x;
    for (let x = left; x < right; x++) if (mask === undefined || mask[row + x] !== 0) visit(x, y);
  }
}

/** The stage with only the cells that pass a test. They are chosen now, before any effect has changed them. */
export function filterStage(stage: Stage, passes: (x: number, y: number) => boolean): Stage {
  const { visible } = stage.cells;
  const mask = new Uint8Array(visible.width * visible.height);
  eachCell(stage, (x, y) => {
    if (passes(x, y)) mask[(y - visible.y) * visible.width + x - visible.x] = 1;
  });
  return { ...stage, mask };
}

/** The stage with another area, rounded to whole cells. */
export function withArea(stage: Stage, area: Rect): Stage {
  const [x, y, width, height] = [area.x, area.y, area.width, area.height].map(Math.round);
  return { ...stage, area: { x, y, width, height } };
}

/** A number from 0 to below 1 that looks random, and depends only on a seed and a place. */
export function noise(seed: number, x: number, y: number): number {
  let hash = Math.imul(x + 1, 0x9e3779b1) ^ Math.imul(y + 1, 0x85ebca77) ^ Math.imul(seed + 1, 0xc2b2ae3d);
  hash = Math.imul(hash ^ (hash >>> 16), 0x7feb352d);
  hash = Math.imul(hash ^ (hash >>> 15), 0x846ca68b);
  return ((hash ^ (hash >>> 16)) >>> 0) / 2 ** 32;
}
