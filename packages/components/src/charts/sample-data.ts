/** For stories: a number from 0 to 1 that looks random, and is always the same for an index. */
export const noise = (index: number): number => Math.abs(Math.sin(index * 12.9898) * 43758.5453) % 1;

/** For stories: a wave from about 10 to 90, a little rough. */
export const wave = (length: number, period = 40, phase = 0): number[] =>
  Array.from(
    { length },
    (_, index) => 45 + 32 * Math.sin((index / period + phase) * 2 * Math.PI) + 10 * noise(index + phase),
  );
