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
  const { window, tree, terminal, settings, display, size, modes } = useRuntime();
  window.graphics ??= new GraphicsState(tree, terminal, settings, () => display.invalidate());
  const state = window.graphics;
  const facts = useSyncExternalStore(state.facts.subscribe, state.facts.get);
  const isAvailable = drawsFrames(settings);
  useEffect(() => (isAvailable ? state.use() : undefined), [state, isAvailable]);
  useEffect(() => size.subscribe(() => state.ask()), [state, size]);
  // Where tmux reports the focus, that tells at once that a pane shows again, perhaps in another terminal.
  const passesThrough = facts.isInTmux && facts.protocol === 'kitty';
  useEffect(() => (passesThrough ? modes.add('focus') : undefined), [modes, passesThrough]);
  const controls = useMemo(
    () => ({
      isAvailable,
      env: settings.env,
      reserveId: () => state.pictures.stored.reserveId(),
      releaseId(id: number): void {
        state.pictures.stored.release(id);
        display.invalidate();
      },
    }),
    [state, settings, display, isAvailable],
  );
  return useMemo(() => ({ ...facts, ...controls }), [facts, controls]);
}
