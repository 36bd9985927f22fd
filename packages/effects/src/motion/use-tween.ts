import { curveOf, type Easing } from './easing.js';
import { useMotion } from './use-motion.js';

/** The options of `useTween`. */
export interface UseTweenOptions {
  /** The milliseconds that each change takes. @default 300 */
  readonly duration?: number;
  /** The curve that it follows. @default 'cubicOut' */
  readonly easing?: Easing;
  /** The value on mounting. @default the target */
  readonly from?: number;
}

/** A number that moves to `target` in a fixed time. The component renders for each frame on the way. */
export function useTween(target: number, { duration = 300, easing = 'cubicOut', from }: UseTweenOptions = {}): number {
  const curve = curveOf(easing);
  return useMotion(target, from, ({ value }, end, elapsed) =>
    elapsed < duration ? { value: value + (end - value) * curve(elapsed / duration), velocity: 0 } : undefined,
  );
}
