import type { TextStyle } from '@tessera/react';
import { colorAt, type Plot } from './use-plots.js';

/** A bar, or one layer of a stack: how many eighths of a cell its far end is from the base. */
export interface Layer {
  readonly plot: Plot;
  readonly eighths: number;
}

/** The glyphs that fill a cell from its lower or left edge, by eighths. */
export const UPRIGHT_BLOCKS = ' ▁▂▃▄▅▆▇█';
export const SIDEWAYS_BLOCKS = ' ▏▎▍▌▋▊▉█';

/**
 * The length in eighths of a bar from `base`, a whole cell, to `tip`, which is negative for one that goes backwards.
 * `zero` is where the base would be without rounding. Any other value shows, and on its own side.
 */
export function eighthsOf(tip: number, zero: number, base: number): number {
  if (!(tip > zero || tip < zero)) return 0;
  const eighths = Math.sign(tip - base) * Math.round(Math.abs(tip - base) * 8);
  return tip > zero ? Math.max(1, eighths) : Math.min(-1, eighths);
}

/**
 * The cells of bars that lie on each other and all go one way, from the base on. `levelAt` gives the share of the axis
 * that a cell is at.
 */
export function barCells(
  layers: readonly Layer[],
  blocks: string,
  levelAt: (step: number) => number,
): { glyph: string; style: TextStyle }[] {
  const isBackwards = layers[0].eighths < 0;
  // Of two that end together the earlier shows, as the later adds nothing.
  const sorted = layers.map(({ plot, eighths }) => ({ plot, end: Math.abs(eighths) })).sort((a, b) => a.end - b.end);
  const length = sorted[sorted.length - 1].end;
  const at = (eighth: number): (typeof sorted)[number] => sorted.find(({ end }) => end > eighth) ?? sorted[0];
  return Array.from({ length: Math.ceil(length / 8) }, (_, step) => {
    const start = step * 8;
    const covered = Math.min(8, length - start);
    const { pattern } = at(start + (covered >> 1)).plot;
    // A pattern has no eighths, so it takes the cells of which it covers half, and any value shows.
    if (pattern) return { glyph: covered >= 4 || step === 0 ? pattern : ' ', style: {} };
    // A cell has two colours, and at the tip one is the background's. There the length counts for more than a layer.
    const [near, far] = covered < 8 ? [at(start + (covered >> 1)), undefined] : [at(start), at(start + 7)];
    const isSplit = far !== undefined && far !== near;
    const filled = isSplit ? near.end - start : covered;
    // Few fonts have the eighths from the other edge, so those are the rest of the cell in inverse.
    const inverse = isBackwards && filled < 8;
    const colors = {
      color: colorAt(near.plot, levelAt(step)),
      ...(isSplit && { backgroundColor: colorAt(far.plot, levelAt(step)) }),
    };
    return { glyph: blocks[inverse ? 8 - filled : filled], style: { ...colors, inverse } };
  });
}
