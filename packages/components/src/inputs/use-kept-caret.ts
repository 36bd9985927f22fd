import { usePreservedState } from '@tessera/react';
import { useLayoutEffect, useRef } from 'react';
import type { TextPosition } from '../editing/position.js';
import type { TextBuffer } from '../editing/text-buffer.js';

interface KeptCaret {
  readonly anchor: TextPosition;
  readonly caret: TextPosition;
  /** Stands for the text, which may be large or a password. */
  readonly checksum: number;
}

const MOST_KEPT = 1000;

function checksumOf(text: string): number {
  let sum = text.length;
  for (let at = 0; at < text.length; at++) sum = (Math.imul(sum, 31) + text.charCodeAt(at)) | 0;
  return sum;
}

/** Gives a field the caret and selection that the last one with its id had, if the text is the same. */
export function useKeptCaret(buffer: TextBuffer, id: string | undefined): void {
  const [kept] = usePreservedState('tessera.carets', () => new Map<string, KeptCaret>());
  const isNew = useRef(true);
  // The effects of a field that goes end before those of its replacement begin, and both before the frame is drawn.
  useLayoutEffect(() => {
    const last = isNew.current && id !== undefined ? kept.get(id) : undefined;
    isNew.current = false;
    if (last && last.checksum === checksumOf(buffer.text)) buffer.select(last.anchor, last.caret);
    if (id === undefined) return undefined;
    return () => {
      kept.delete(id);
      kept.set(id, { anchor: buffer.anchor, caret: buffer.caret, checksum: checksumOf(buffer.text) });
      if (kept.size > MOST_KEPT) kept.delete(kept.keys().next().value as string);
    };
  }, [buffer, id, kept]);
}
