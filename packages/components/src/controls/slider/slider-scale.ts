import { decimalsOf } from '../decimals.js';

/** The values that a slider can have: whole steps from `min`, and `max`. */
export interface SliderScale {
  readonly min: number;
  readonly max: number;
  readonly step: number;
  /** The decimal places that its values need. */
  readonly decimals: number;
  /** A number within the range. NaN gives `min`. */
  clamp(value: number): number;
  /** The value that is nearest to a number. */
  nearest(value: number): number;
  /** The value that lies some steps from a number. The way to the next value counts as a step. */
  move(value: number, steps: number): number;
}

const TOLERANCE = 1e-9;

/** Makes a scale of any three numbers. A `max` below `min` leaves one value, and a step that is not positive is 1. */
export function createScale(givenMin: number, givenMax: number, givenStep: number): SliderScale {
  const min = Number.isFinite(givenMin) ? givenMin : 0;
  const max = Number.isFinite(givenMax) ? Math.max(min, givenMax) : min;
  const step = Number.isFinite(givenStep) && givenStep > 0 ? givenStep : 1;
  const decimals = Math.min(20, Math.max(0, ...[min, max, step].map(decimalsOf)));
  const clamp = (value: number): number => (value > min ? Math.min(value, max) : min);
  // Rounding keeps three steps of 0.1 at 0.3, and the addition turns -0 into 0.
  const at = (steps: number): number => clamp(Number((min + steps * step).toFixed(decimals)) + 0);
  return {
    min,
    max,
    step,
    decimals,
    clamp,
    nearest(value: number): number {
      const stepped = at(Math.round((value - min) / step));
      return max - value < Math.abs(value - stepped) ? max : stepped;
    },
    move(value: number, steps: number): number {
      const from = (value - min) / step;
      return at((steps > 0 ? Math.floor(from + TOLERANCE) : Math.ceil(from - TOLERANCE)) + steps);
    },
  };
}
