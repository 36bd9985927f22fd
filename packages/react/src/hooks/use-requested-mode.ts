import { useLayoutEffect } from 'react';
import type { ModeRequest } from '../app/requested-modes.js';
import { useRuntime } from '../app/runtime.js';

/** Has the terminal report something for as long as the component wants it. */
export function useRequestedMode(request: ModeRequest, isActive = true): void {
  const { modes } = useRuntime();
  useLayoutEffect(() => (isActive ? modes.add(request) : undefined), [modes, request, isActive]);
}
