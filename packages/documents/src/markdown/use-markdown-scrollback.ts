import { type DOMElement, useLatest, useScrollback } from '@tessera/react';
import { type RefObject, useEffect, useRef, useState } from 'react';
import { countFinished, type Entry, isResolved, type MarkdownDocument } from './growing-document.js';
import type { Section } from './split-sections.js';

/** The element of each entry that shows anything. */
export type EntryElements = (DOMElement | null | undefined)[];

/** How many entries can no longer change their look. One with a link waits for its definition. */
function useFinalCount(document: MarkdownDocument | undefined): number {
  const known = useRef<{ count: number; last?: Section }>({ count: 0 });
  if (!document) return 0;
  const { entries, isStreaming } = document;
  const finished = countFinished(document);
  if (!isStreaming) return finished;
  let count = entries[known.current.count - 1]?.section === known.current.last ? known.current.count : 0;
  while (count < finished && isResolved(entries[count])) count++;
  known.current = { count, last: entries[count - 1]?.section };
  return count;
}

interface Passing {
  /** Whether the document passes by itself, or with the item of a `Transcript` that it is in. */
  readonly mode: 'alone' | 'item' | undefined;
  readonly onWritten: (() => void) | undefined;
}

/** Offers the entries of a document to the scrollback. Their elements go in the list that it gives. */
export function useMarkdownScrollback(
  ref: RefObject<DOMElement | null>,
  document: MarkdownDocument,
  { mode, onWritten }: Passing,
): EntryElements | undefined {
  const { source, entries, isStreaming } = document;
  const [elements] = useState<EntryElements>([]);
  const [writtenSource, setWrittenSource] = useState('');
  const finished = useFinalCount(mode && document);
  const count = entries.length + (isStreaming ? 1 : 0);
  const next: Entry | undefined = entries[finished];
  useScrollback(
    ref,
    mode && {
      count,
      finished,
      elementAt: (index) => elements[index],
      // All the text so far names an entry, so that another source is never taken for written.
      keyOf: (index) => source.slice(0, entries[index + 1]?.section.start).trimEnd(),
      // HTML that is still open may yet make something else of the code in it.
      canDivide: next !== undefined && isResolved(next) && !/^ {0,3}</.test(next.section.text),
      withSurroundings: true,
      onWritten: (written) => written === count && setWrittenSource(source.trimEnd()),
    },
  );

  const isWritten = !isStreaming && (mode === 'item' || (mode === 'alone' && writtenSource === source.trimEnd()));
  const report = useLatest(onWritten);
  useEffect(() => {
    if (isWritten) report.current?.();
  }, [isWritten]);
  return mode && elements;
}
