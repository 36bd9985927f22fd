import { useClock, useFrame, useReducedMotion } from '@tessera/react';
import { useState } from 'react';

/** Where a moving number is, and its speed in units a second. */
export interface Motion {
  readonly value: number;
  readonly velocity: number;
}

/** The motion some milliseconds after setting out for a target, or `undefined` once it has come to rest there. */
export type Trajectory = (start: Motion, target: number, elapsed: number) => Motion | undefined;

interface ActiveMotion {
  readonly start: Motion;
  readonly target: number;
  readonly startedAt: number;
  readonly now: Motion | undefined;
}

/** Follows a target along a path. A new target is headed for from wherever the number is, at the speed that it has. */
export function useMotion(target: number, from: number | undefined, path: Trajectory): number {
  const clock = useClock();
  const isReduced = useReducedMotion();
  const setOut = (start: Motion): ActiveMotion => {
    const moves =
      !isReduced && Number.isFinite(start.value - target) && (start.value !== target || start.velocity !== 0);
    return { start, target, startedAt: clock.now(), now: moves && path(start, target, 0) ? start : undefined };
  };
  const [journey, setJourney] = useState(() => setOut({ value: from ?? target, velocity: 0 }));
  if (!Object.is(journey.target, target)) setJourney(setOut(journey.now ?? { value: journey.target, velocity: 0 }));
  useFrame(() => setJourney({ ...journey, now: path(journey.start, target, clock.now() - journey.startedAt) }), {
    isActive: journey.now !== undefined,
  });
  return journey.now?.value ?? journey.target;
}
