import type { Environment } from '@tessera/engine';
import { useEffect, useMemo, useSyncExternalStore } from 'react';
import { GraphicsState, type GraphicsSupport } from '../app/graphics-state.js';
import { drawsFrames } from '../app/options.js';
import { useRuntime } from '../app/runtime.js';

/** What `useTerminalGraphics` gives. */
export interface TerminalGraphics extends GraphicsSupport {
  /** Whether the app draws frames on a terminal. A file and a screen reader get no pictures. */
  readonly isAvailable: boolean;
  /** The variables that describe the terminal. */
  readonly env: Environment;
  /** Gives an id for a picture that the terminal stores. */
  readonly reserveId: () => number;
  /** Deletes a stored picture with the next frame. Those that are left are deleted when the app ends. */
  readonly releaseId: (id: number) => void;
}

/**
 * What a component needs in order to show real pixels with `Surface.picture`. It asks the terminal after the first
 * frame, and renders the component again when the answer comes.
 */
export function useTerminalGraphics(): TerminalGraphics {
  const { window, tree, terminal, settings, display, size } = useRuntime();
  window.graphics ??= new GraphicsState(tree, terminal);
  const state = window.graphics;
  const facts = useSyncExternalStore(state.facts.subscribe, state.facts.get);
  useEffect(() => {
    // The terminals that misread keyboard requests have no graphics, and might misread this too.
    if (!settings.capabilities.keyboardProtocols) return undefined;
    state.ask();
    return size.subscribe(() => state.ask());
  }, [state, settings, size]);
  const controls = useMemo(
    () => ({
      isAvailable: drawsFrames(settings),
      env: settings.env,
      reserveId: () => state.pictures.stored.reserveId(),
      releaseId(id: number): void {
        state.pictures.stored.release(id);
        display.invalidate();
      },
    }),
    [state, settings, display],
  );
  return useMemo(() => ({ ...facts, ...controls }), [facts, controls]);
}
