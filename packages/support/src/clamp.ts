/** The nearest number from `min` to `max`. If the range is empty, as for the last index of no items, `min` wins. NaN stays NaN. */
export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(value, max));

/** The nearest number from 0 to 1. NaN is 0. */
export const clampUnit = (value: number): number => (value > 0 ? Math.min(value, 1) : 0);
