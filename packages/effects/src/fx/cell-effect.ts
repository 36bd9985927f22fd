import type { Cells, Rect } from '@tessera/react';
import { curveOf, type Easing } from '../motion/easing.js';
import type { CellFilter } from './cell-filter.js';
import { filterStage, type Stage, withArea } from './stage.js';

/** How long an effect takes: milliseconds, or those and a curve, which is `'linear'` if left out. */
export type Timing = number | { readonly duration: number; readonly easing?: Easing };

/** An effect inside another, and the millisecond of that one at which it starts. */
export interface EffectPart {
  readonly start: number;
  readonly effect: CellEffect;
}

/** A change of cells over time, as `fx` makes it. It has no state, so one can play in any number of places. */
export interface CellEffect {
  /** What a timeline calls it. */
  readonly name: string;
  /** Its milliseconds, or `Infinity` if it never completes. */
  readonly duration: number;
  /** The effects that it is made of. */
  readonly parts: readonly EffectPart[];
  /** The same effect on only the cells that pass a filter. */
  where(filter: CellFilter): CellEffect;
  /** The same effect with a rectangle of the box as its area. */
  within(area: Rect): CellEffect;
  /** The same effect from its end to its start. One that never completes stays as it is. */
  reversed(): CellEffect;
  /** The same effect under another name. */
  named(name: string): CellEffect;
  /** Paints it as it is at a time, in a box's own `afterPaint`. `Infinity` gives its end. */
  paint(cells: Cells, time: number, seed?: number): void;
}

/** `time` runs from 0 to the duration. It is `Infinity` only for an endless effect, under reduced motion. */
type Painter = (stage: Stage, time: number) => void;

class PaintedEffect implements CellEffect {
  constructor(
    readonly name: string,
    readonly duration: number,
    readonly painter: Painter,
    readonly parts: readonly EffectPart[],
    /** The time from which its picture no longer changes. */
    readonly stillFrom: number,
  ) {}

  where(filter: CellFilter): CellEffect {
    return this.#withStage((stage) => filterStage(stage, (x, y) => filter(x, y, stage.cells, stage.area)));
  }

  within(area: Rect): CellEffect {
    return this.#withStage((stage) => withArea(stage, area));
  }

  reversed(): CellEffect {
    const { name, duration, painter } = this;
    if (duration === Number.POSITIVE_INFINITY) return this;
    const parts = this.parts.map(({ start, effect }) => ({
      start: Math.max(0, duration - start - effect.duration),
      effect: effect.reversed(),
    }));
    return createEffect(`${name} reversed`, duration, (stage, time) => painter(stage, duration - time), parts);
  }

  named(name: string): CellEffect {
    return new PaintedEffect(name, this.duration, this.painter, this.parts, this.stillFrom);
  }

  paint(cells: Cells, time: number, seed = 0): void {
    const area = { x: 0, y: 0, width: cells.width, height: cells.height };
    play(this, { cells, area, mask: undefined, seed, buffers: new Map() }, time);
  }

  #withStage(change: (stage: Stage) => Stage): CellEffect {
    const painter: Painter = (stage, time) => this.painter(change(stage), time);
    return new PaintedEffect(this.name, this.duration, painter, this.parts, this.stillFrom);
  }
}

/** Negative times and `NaN` count as none. */
export const milliseconds = (value: number): number => Math.max(0, value || 0);

export function createEffect(
  name: string,
  duration: number,
  painter: Painter,
  parts: readonly EffectPart[] = [],
  stillFrom = duration,
): CellEffect {
  return new PaintedEffect(name, milliseconds(duration), painter, parts, milliseconds(stillFrom));
}

export const stillFrom = (effect: CellEffect): number => (effect as PaintedEffect).stillFrom;

/** Paints an effect at a time. Before its start it shows its start, and after its end its end. */
export function play(effect: CellEffect, stage: Stage, time: number): void {
  (effect as PaintedEffect).painter(stage, Math.min(milliseconds(time), effect.duration));
}

/** An effect that is painted from its eased progress. */
export function timed(
  name: string,
  timing: Timing,
  painter: (stage: Stage, progress: number, time: number) => void,
  inner?: CellEffect,
): CellEffect {
  const { duration, easing = 'linear' } = typeof timing === 'number' ? { duration: timing } : timing;
  const curve = curveOf(easing);
  return createEffect(
    name,
    Math.max(milliseconds(duration), inner?.duration ?? 0),
    (stage, time) => painter(stage, time < duration ? curve(time / duration) : 1, time),
    inner && [{ start: 0, effect: inner }],
  );
}
