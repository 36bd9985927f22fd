import { useLayoutEffect } from 'react';
import type { Need } from '../app/requested-modes.js';
import { useRuntime } from '../app/runtime.js';

/** Has the terminal report something for as long as the component wants it. */
export function useDemand(need: Need, isActive = true): void {
  const { demand } = useRuntime();
  useLayoutEffect(() => (isActive ? demand.add(need) : undefined), [demand, need, isActive]);
}
