import { type DOMElement, useScrollback } from '@tessera/react';
import { createContext, type RefObject, use, useState } from 'react';

/** Says that the code in it only grows at its end, and is on its way into the scrollback. */
export const PassingCodeContext = createContext(false);

/** The element of each line. */
export type LineElements = (DOMElement | null | undefined)[];

/** Shorter code waits for its end, which spares an element for each line. */
const MIN_LINES = 10;

/** Lets long code that is still growing pass into the scrollback line by line. It then gives the list for their elements. */
export function useLineBlocks(ref: RefObject<DOMElement | null>, lines: readonly string[]): LineElements | undefined {
  const [elements] = useState<LineElements>([]);
  const passes = use(PassingCodeContext) && lines.length >= MIN_LINES;
  // The last line may be cut short, and blank ones before it may turn out to be the end.
  const finished = lines.findLastIndex((line, index) => index < lines.length - 1 && line.trim() !== '') + 1;
  const keyOf = (index: number): string => lines.slice(0, index + 1).join('\n');
  useScrollback(
    ref,
    passes ? { count: lines.length, finished, elementAt: (index) => elements[index], keyOf } : undefined,
  );
  return passes ? elements : undefined;
}
