import { type Motion, useMotion } from './use-motion.js';

/** The options of `useSpring`. */
export interface UseSpringOptions {
  /** How hard it is pulled to the target. @default 170 */
  readonly stiffness?: number;
  /** How hard it is braked. Below `2 * Math.sqrt(stiffness * mass)` it swings past the target. @default 26 */
  readonly damping?: number;
  /** How slowly it answers. @default 1 */
  readonly mass?: number;
  /** It stops once it can no longer get further than about this from the target. @default 0.01 */
  readonly precision?: number;
  /** The value on mounting. @default the target */
  readonly from?: number;
}

/**
 * A damped oscillator about 0, solved exactly, so that a late frame cannot change its path or make it unstable.
 * `pull` is its natural frequency squared, and `decay` is half its damping over its mass.
 */
function oscillate({ value, velocity }: Motion, pull: number, decay: number, seconds: number): Motion {
  const excess = decay ** 2 - pull;
  const rate = Math.sqrt(Math.abs(excess));
  let even = Math.exp(-decay * seconds);
  let odd = even * seconds;
  if (excess < -1e-9) {
    odd = (even * Math.sin(rate * seconds)) / rate;
    even *= Math.cos(rate * seconds);
  } else if (excess > 1e-9) {
    const [slow, fast] = [Math.exp((rate - decay) * seconds), Math.exp((-rate - decay) * seconds)];
    [even, odd] = [(slow + fast) / 2, (slow - fast) / (2 * rate)];
  }
  return {
    value: value * even + (velocity + decay * value) * odd,
    velocity: velocity * even - (decay * velocity + pull * value) * odd,
  };
}

/** A number that a spring pulls to `target`. It keeps its speed when the target changes on the way. */
export function useSpring(target: number, options: UseSpringOptions = {}): number {
  const { stiffness = 170, damping = 26, mass = 1, precision = 0.01, from } = options;
  const pull = stiffness / mass;
  const decay = Math.max(0, damping) / (2 * mass);
  return useMotion(target, from, (start, end, elapsed) => {
    const { value, velocity } = oscillate({ ...start, value: start.value - end }, pull, decay, elapsed / 1000);
    const reach = Math.hypot(value, velocity / Math.sqrt(pull));
    return pull > 0 && reach > precision ? { value: end + value, velocity } : undefined;
  });
}
