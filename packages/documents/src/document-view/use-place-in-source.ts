import { findPlace } from '@tessera/support';
import { useLayoutEffect, useRef } from 'react';
import type { BlockView } from './use-block-window.js';

function offsetOfLine(source: string, line: number): number {
  let offset = 0;
  for (let left = line; left > 0 && offset < source.length; left--)
    offset = source.indexOf('\n', offset) + 1 || source.length;
  return offset;
}

function lineAt(source: string, offset: number): number {
  let line = 0;
  for (let at = source.indexOf('\n'); at >= 0 && at < offset; at = source.indexOf('\n', at + 1)) line++;
  return line;
}

/** Keeps the view on its text when lines come or go above it. A view at the start stays there. */
export function usePlaceInSource(source: string, { window, top, scrollTo }: BlockView): void {
  const committed = useRef({ source, window, top, line: 0 });
  useLayoutEffect(() => {
    const last = committed.current;
    // The line is worked out now, as the heights will be those of other blocks once the source has changed.
    committed.current = { source, window, top, line: window.lineOf(top) };
    const block = last.window.blocks.at(last.top.index);
    if (source === last.source || !block || last.top.index + last.top.offset === 0) return;
    const { line } = last;
    const found = findPlace(last.source, offsetOfLine(last.source, line), source);
    if (found < 0) return;
    const start = { line: block.line + lineAt(source, found) - line, column: block.columns?.start ?? 0 };
    const anchor = window.blocks.locate(start);
    if (anchor.index !== last.top.index || start.line !== block.line) scrollTo({ ...anchor, offset: last.top.offset });
  });
}
