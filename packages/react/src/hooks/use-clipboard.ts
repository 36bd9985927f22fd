import { useMemo, useSyncExternalStore } from 'react';
import { useRuntime } from '../app/runtime.js';
import type { DOMElement } from '../element/dom-element.js';
import { nodeOf } from '../element/node-element.js';
import type { CellRange } from '../services/selection/text-selection.js';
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
export function useTextSelection(): TextSelectionControls & {
  /** The part of the selection that is in an element. Its cells count from the top left one of the element's content. */
  readonly rangeIn: (element: DOMElement | null) => CellRange | undefined;
  /** Selects such cells, or nothing, in place of what was selected. It copies nothing. */
  readonly select: (element: DOMElement | null, range: CellRange | undefined) => void;
} {
  const { selection, requestFrame } = useRuntime();
  useRequestedMode('mouse');
  const shown = useSyncExternalStore(selection.current.subscribe, () => selection.shown);
  return useMemo(
    () => ({
      hasSelection: shown !== undefined,
      getText: () => selection.text,
      rangeIn(element): CellRange | undefined {
        const node = nodeOf(element);
        return node && selection.rangeIn(node);
      },
      select(element, range): void {
        const node = nodeOf(element);
        if (node) selection.select(node, range);
        requestFrame();
      },
      clear(): void {
        selection.clear();
        requestFrame();
      },
    }),
    [shown, selection, requestFrame],
  );
}
