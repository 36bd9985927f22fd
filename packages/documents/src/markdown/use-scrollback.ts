import { useEffect, useState } from 'react';
import { prepareCode } from '../code/prepare-code.js';
import type { MarkdownBlock } from './blocks.js';
import { countFinished, isResolved, type MarkdownDocument } from './growing-document.js';

/** Starts to highlight all the code in some blocks, so that it is in the cache when they are rendered for good. */
function highlightAll(blocks: readonly MarkdownBlock[]): Promise<unknown>[] {
  return blocks.flatMap((block) => {
    if (block.type === 'quote') return highlightAll(block.blocks);
    if (block.type === 'list') return block.items.flatMap((item) => highlightAll(item.blocks));
    if (block.type !== 'code' || !block.language) return [];
    return prepareCode(block.text, block.language);
  });
}

/**
 * The end of each run of entries that is ready for the scrollback, where nothing can be changed. So an entry waits for its
 * colours, and for the definitions of its links.
 */
export function useScrollback(document: MarkdownDocument, isActive: boolean): readonly number[] {
  const [ends, setEnds] = useState<readonly number[]>([]);
  const [isWaiting, setWaiting] = useState(false);
  const { entries, isStreaming } = document;
  const written = ends.at(-1) ?? 0;
  const finished = isActive ? countFinished(document) : 0;
  let ready = written;
  while (ready < finished && (!isStreaming || isResolved(entries[ready]))) ready++;

  useEffect(() => {
    if (isWaiting || ready === written) return;
    const advance = (): void => {
      setEnds([...ends, ready]);
      setWaiting(false);
    };
    const work = entries.slice(written, ready).flatMap(({ parsed }) => highlightAll(parsed.blocks));
    if (work.length === 0) return advance();
    setWaiting(true);
    void Promise.all(work).then(advance);
  }, [ready, written, isWaiting]);
  return ends;
}
