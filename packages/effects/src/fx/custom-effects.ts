import type { Cells, Rect } from '@tessera/react';
import { type CellEffect, type Timing, timed } from './cell-effect.js';
import { eachCell, noise } from './stage.js';

/** One frame of an effect of your own. A frame may be painted more than once, and must come out the same each time. */
export interface EffectFrame {
  /** The box's cells, to read and change. */
  readonly cells: Cells;
  /** The part of the box that the effect covers. */
  readonly area: Rect;
  /** From 0 to 1, after easing. It stays 0 if the duration is `Infinity`. */
  readonly progress: number;
  /** The milliseconds since the effect started. */
  readonly time: number;
  /** A number from 0 to below 1 that depends only on the place and the seed. */
  random(x: number, y: number): number;
  /** Visits the visible cells of the area that pass the effect's filters. */
  eachCell(visit: (x: number, y: number) => void): void;
  /** The offscreen buffer of a name, if one has been painted in this frame. */
  buffer(name: string): Cells | undefined;
}

/** An effect of your own, from a function that is called once a frame. */
export const effectFnBuf = (timing: Timing, paint: (frame: EffectFrame) => void): CellEffect =>
  timed('effectFnBuf', timing, (stage, progress, time) => {
    if (time === Number.POSITIVE_INFINITY) return;
    paint({
      cells: stage.cells,
      area: stage.area,
      progress,
      time,
      random: (x, y) => noise(stage.seed, x, y),
      eachCell: (visit) => eachCell(stage, visit),
      buffer: (name) => stage.buffers.get(name),
    });
  });

/** An effect of your own, from a function that is called for each cell. */
export const effectFn = (timing: Timing, paint: (x: number, y: number, frame: EffectFrame) => void): CellEffect =>
  effectFnBuf(timing, (frame) => frame.eachCell((x, y) => paint(x, y, frame))).named('effectFn');
