import type { Point } from '@tessera/react';
import { type CellEffect, createEffect, play, type Timing, timed } from './cell-effect.js';
import { eachCell, withArea } from './stage.js';

/** Moves the area of an effect by some cells while it plays. The content stays where it is. */
export const translate = (effect: CellEffect, { x = 0, y = 0 }: Partial<Point>, timing: Timing): CellEffect =>
  timed(
    'translate',
    timing,
    (stage, progress, time) => {
      const { area } = stage;
      play(effect, withArea(stage, { ...area, x: area.x + x * progress, y: area.y + y * progress }), time);
    },
    effect,
  );

/** The size from which `resizeArea` starts. A side that is left out is whole from the start. */
export interface AreaSize {
  readonly width?: number;
  readonly height?: number;
}

/** Grows the area of an effect about its centre, from a size to the whole, while it plays. */
export const resizeArea = (effect: CellEffect, from: AreaSize, timing: Timing): CellEffect =>
  timed(
    'resizeArea',
    timing,
    (stage, progress, time) => {
      const { area } = stage;
      const grown = (whole: number, start = whole): number => Math.round(start + (whole - start) * progress);
      const [width, height] = [grown(area.width, from.width), grown(area.height, from.height)];
      const [x, y] = [area.x + ((area.width - width) >> 1), area.y + ((area.height - height) >> 1)];
      play(effect, withArea(stage, { x, y, width, height }), time);
    },
    effect,
  );

/**
 * Plays an effect on a copy of the cells, and leaves the screen alone. Later effects of the same `parallel` find the
 * copy under its name.
 */
export const offscreenBuffer = (name: string, effect: CellEffect): CellEffect =>
  createEffect(
    'offscreenBuffer',
    effect.duration,
    (stage, time) => {
      const cells = stage.buffers.get(name) ?? stage.cells.clone();
      stage.buffers.set(name, cells);
      play(effect, { ...stage, cells }, time);
    },
    [{ start: 0, effect }],
  );

/** How far `translateBuf` moves cells, and which. */
export interface BufferMove extends Partial<Point> {
  /** The name of an offscreen buffer, which is laid over the box. @default the box's own cells, which leave their place */
  readonly buffer?: string;
}

/** Moves cells by some columns and rows. What leaves the area is cut off. */
export const translateBuf = ({ x: columns = 0, y: rows = 0, buffer }: BufferMove, timing: Timing): CellEffect =>
  timed('translateBuf', timing, (stage, progress) => {
    const { cells, area, buffers } = stage;
    const source = buffer === undefined ? cells.clone() : buffers.get(buffer);
    if (source === undefined)
      throw new Error(`There is no buffer "${buffer}". Put its offscreenBuffer earlier in the same parallel.`);
    const [right, down] = [Math.round(columns * progress), Math.round(rows * progress)];
    eachCell(stage, (x, y) => {
      const [fromX, fromY] = [x - right, y - down];
      const isCovered =
        fromX >= area.x && fromX < area.x + area.width && fromY >= area.y && fromY < area.y + area.height;
      if (isCovered) cells.copy(x, y, source, fromX, fromY);
      else if (buffer === undefined) cells.copy(x, y, cells.beneath);
    });
  });
