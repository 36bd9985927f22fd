import { useMemo, useSyncExternalStore } from 'react';
import { useRuntime } from '../app/runtime.js';
import { useRequestedMode } from './use-requested-mode.js';

/** What `useClipboard` gives. */
export interface Clipboard {
  /**
   * Copies text, through the terminal (OSC 52) and the system's own tool. It resolves to false if neither could be
   * used. A terminal may still refuse, and does not say so.
   */
  readonly copy: (text: string) => Promise<boolean>;
}

/** Writes to the system's clipboard, also over ssh. */
export function useClipboard(): Clipboard & {
  /** The text that this app copied last, by any means. The system's clipboard is never read. */
  readonly lastCopied: () => string | undefined;
} {
  const { copy, lastCopied } = useRuntime();
  return useMemo(() => ({ copy, lastCopied }), [copy, lastCopied]);
}

/** What `useTextSelection` gives. */
export interface TextSelectionControls {
  /** Whether the user has selected anything. */
  readonly hasSelection: boolean;
  /** The selected text, without borders, gutters and soft wraps. */
  readonly getText: () => string;
  readonly clear: () => void;
}

/** The text that has been selected with the mouse, on the alternate screen. Using this captures the mouse. */
export function useTextSelection(): TextSelectionControls {
  const { selection, requestFrame } = useRuntime();
  useRequestedMode('mouse');
  const shown = useSyncExternalStore(selection.current.subscribe, () => selection.shown);
  return useMemo(
    () => ({
      hasSelection: shown !== undefined,
      getText: () => selection.text,
      clear(): void {
        selection.clear();
        requestFrame();
      },
    }),
    [shown, selection, requestFrame],
  );
}
