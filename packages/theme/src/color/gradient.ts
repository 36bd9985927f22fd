import { clampUnit } from '@tessera/support';
import { channelsOf, formatHex, mix } from './color-math.js';

/** A run of colours through evenly spaced stops. */
export interface ColorGradient {
  readonly stops: readonly string[];
  /** The colour at a position from 0 to 1. */
  at(position: number): string;
  /** A number of colours, evenly spaced from the first stop to the last. */
  steps(count: number): string[];
}

/** Makes a gradient. The terminal's own colours cannot be mixed, so between those it changes halfway. */
export function createGradient(stops: readonly string[]): ColorGradient {
  if (stops.length === 0) throw new Error('A gradient needs at least one stop.');
  const isExact = stops.map((stop) => channelsOf(stop).isExact);
  const at = (position: number): string => {
    const scaled = clampUnit(position) * (stops.length - 1);
    const [before, after] = [Math.floor(scaled), Math.ceil(scaled)];
    return isExact[before] && isExact[after]
      ? mix(stops[before], stops[after], scaled - before)
      : stops[Math.round(scaled)];
  };
  return {
    stops,
    at,
    steps: (count) => Array.from({ length: count }, (_, index) => at(index / Math.max(1, count - 1))),
  };
}

const GOLDEN_TURN = 0.618034;
const WHEEL_STOPS = 12;

/** One turn of the colour wheel, which ends where it starts. The same seed always starts at the same hue. */
export function rainbow(seed = 0): ColorGradient {
  const wave = (turn: number): number => 160 + 95 * Math.cos(2 * Math.PI * turn);
  const colorAt = (turn: number): string =>
    formatHex({ red: wave(turn), green: wave(turn - 1 / 3), blue: wave(turn - 2 / 3), alpha: 1 });
  return createGradient(
    Array.from({ length: WHEEL_STOPS + 1 }, (_, index) =>
      colorAt(seed * GOLDEN_TURN + (index % WHEEL_STOPS) / WHEEL_STOPS),
    ),
  );
}
