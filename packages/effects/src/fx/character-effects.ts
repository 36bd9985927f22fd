import type { ColorValue } from '@tessera/react';
import { clampUnit } from '@tessera/support';
import { type CellEffect, type Timing, timed } from './cell-effect.js';
import { type CellFader, fader } from './fade-cell.js';
import { eachCell, noise, type Stage } from './stage.js';

/** The way that an edge travels. */
export type Direction = 'left' | 'right' | 'up' | 'down';

/** The shape of the edge of a sweep or a slide. */
export interface SweepOptions {
  /** The cells from untouched to gone. @default 12 across, 4 up or down */
  readonly length?: number;
  /** The most cells by which a row or column lags behind. @default 0 */
  readonly randomness?: number;
  /** What stands where the content is gone. @default what is beneath the box */
  readonly color?: ColorValue;
}

function scatter(stage: Stage, amount: number): void {
  const { cells, seed } = stage;
  if (amount <= 0) return;
  let wasErased = false;
  eachCell(stage, (x, y) => {
    // The second half of a wide character goes with the first, or wide text would vanish sooner than narrow.
    if (cells.isBlank(x, y) || cells.char(x, y) !== '' || amount >= 1) wasErased = noise(seed, x, y) < amount;
    if (wasErased) cells.copy(x, y, cells.beneath);
  });
}

/** Takes cells away in a random order, leaving what is beneath. */
export const dissolve = (timing: Timing): CellEffect => timed('dissolve', timing, scatter);

/** Brings cells in, in a random order. */
export const coalesce = (timing: Timing): CellEffect =>
  timed('coalesce', timing, (stage, progress) => scatter(stage, 1 - progress));

const isAcross = (direction: Direction): boolean => direction === 'left' || direction === 'right';

/** Blocks that fill one to seven eighths of a cell, from its left and from its bottom. */
const FROM_LEFT = '▏▎▍▌▋▊▉';
const FROM_BOTTOM = '▁▂▃▄▅▆▇';

/** Shrinks each cell to a thinner and thinner block, which clings to the side where the content still is. */
function shutter({ cells }: Stage, color: ColorValue | undefined, contentSide: Direction): CellFader {
  const fade = fader(cells, color);
  const behind = color === undefined ? undefined : cells.resolve(color, 'backgroundColor');
  const blocks = isAcross(contentSide) ? FROM_LEFT : FROM_BOTTOM;
  // There are no blocks that grow from the right or the top, so those are the others in inverse.
  const isInverse = contentSide === 'right' || contentSide === 'up';
  return (x, y, amount) => {
    if (amount <= 0 || amount >= 1) return fade(x, y, amount);
    const background = cells.backgroundColor(x, y);
    if (background !== (behind ?? cells.beneath.backgroundColor(x, y))) {
      fade(x, y, 1);
      cells.setColor(x, y, background);
    } else if (cells.isBlank(x, y)) return fade(x, y, 1);
    cells.setChar(x, y, blocks[Math.min(6, Math.floor((isInverse ? amount : 1 - amount) * 7))]);
    cells.set(x, y, 'inverse', isInverse);
  };
}

const OPPOSITE = { left: 'right', right: 'left', up: 'down', down: 'up' } as const;

function directionalEffect(
  kind: 'sweep' | 'slide',
  way: 'In' | 'Out',
  direction: Direction,
  timing: Timing,
  options: SweepOptions = {},
): CellEffect {
  if (!Object.hasOwn(OPPOSITE, direction))
    throw new TypeError(`The direction "${direction}" is unknown. Use one of: left, right, up, down.`);
  const across = isAcross(direction);
  const isBackwards = direction === 'left' || direction === 'up';
  const length = Math.max(1, (options.length ?? (across ? 12 : 4)) || 0);
  const randomness = Math.max(0, options.randomness || 0);
  return timed(kind + way, timing, (stage, progress) => {
    const { area, cells, seed } = stage;
    const contentSide = way === 'In' ? OPPOSITE[direction] : direction;
    const fade = kind === 'sweep' ? fader(cells, options.color) : shutter(stage, options.color, contentSide);
    const extent = across ? area.width : area.height;
    const front = progress * (extent - 1 + length + randomness);
    eachCell(stage, (x, y) => {
      const along = across ? x - area.x : y - area.y;
      const lag = randomness && randomness * noise(seed, across ? y : x, 0);
      const passed = clampUnit((front - lag - (isBackwards ? extent - 1 - along : along)) / length);
      fade(x, y, way === 'In' ? 1 - passed : passed);
    });
  });
}

/** Fades the content in behind a travelling edge. */
export const sweepIn = (direction: Direction, timing: Timing, options?: SweepOptions): CellEffect =>
  directionalEffect('sweep', 'In', direction, timing, options);

/** Fades the content out behind a travelling edge. */
export const sweepOut = (direction: Direction, timing: Timing, options?: SweepOptions): CellEffect =>
  directionalEffect('sweep', 'Out', direction, timing, options);

/** Uncovers the content behind a travelling edge of growing blocks, like a blind. */
export const slideIn = (direction: Direction, timing: Timing, options?: SweepOptions): CellEffect =>
  directionalEffect('slide', 'In', direction, timing, options);

/** Covers the content behind a travelling edge of shrinking blocks. */
export const slideOut = (direction: Direction, timing: Timing, options?: SweepOptions): CellEffect =>
  directionalEffect('slide', 'Out', direction, timing, options);
