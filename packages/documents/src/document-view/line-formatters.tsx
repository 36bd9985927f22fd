import { Text } from '@tessera/react';
import { type ReactNode, useMemo, useSyncExternalStore } from 'react';
import { renderSpans } from '../code/code-spans.js';
import { Highlighting } from '../code/highlighting.js';
import { SearchMarks } from '../search/search-marks.js';
import type { DocumentBlock, DocumentFormatter } from './formatter.js';

/** A longer line is shown in pieces, each from a new row, so that only those near the view are laid out. */
const MAX_PIECE_LENGTH = 10_000;

function* blocksOfLines(source: string, render: (text: string, line: number) => ReactNode): Generator<DocumentBlock> {
  for (let line = 0, at = 0; at < source.length; line++) {
    const found = source.indexOf('\n', at);
    const text = source.slice(at, found < 0 ? undefined : found);
    at += text.length + 1;
    if (text.length <= MAX_PIECE_LENGTH) {
      yield { line, columns: { start: 0, end: text.length, of: text.length }, render: () => render(text, line) };
      continue;
    }
    for (let start = 0; start < text.length; ) {
      const most = text.slice(start, start + MAX_PIECE_LENGTH);
      const atSpace = start + most.length < text.length && most.slice(0, most.lastIndexOf(' ') + 1);
      const piece = atSpace || most.replace(/(?<=.)[\ud800-\udbff]$/, '');
      yield { line, columns: { start, end: start + piece.length, of: text.length }, render: () => plainLine(piece) };
      start += piece.length;
    }
  }
}

const plainLine = (text: string): ReactNode => (
  <Text literal>
    <SearchMarks text={text || ' '} />
  </Text>
);

/** Shows a source as it is. Control characters show as symbols. */
export const plainFormatter: DocumentFormatter = (source) => blocksOfLines(source, plainLine);

/** Keeps the colours of those lines up to date that are laid out. */
class MountedLines {
  readonly #listeners = new Map<number, () => void>();
  #isDue = false;

  constructor(readonly highlight: Highlighting) {}

  subscribe(line: number, listener: () => void): () => void {
    this.#listeners.set(line, listener);
    if (!this.#isDue) queueMicrotask(this.#update);
    this.#isDue = true;
    return () => this.#listeners.delete(line);
  }

  readonly #update = (): void => {
    this.#isDue = false;
    const lines = [...this.#listeners.keys()];
    if (lines.length > 0) this.highlight.update(Math.min(...lines), Math.max(...lines) + 1, this.#update);
    for (const listener of [...this.#listeners.values()]) listener();
  };
}

function CodeLine({ text, line, mounted }: { text: string; line: number; mounted: MountedLines }): ReactNode {
  const subscribe = useMemo(() => (listener: () => void) => mounted.subscribe(line, listener), [mounted, line]);
  const spans = useSyncExternalStore(subscribe, () => mounted.highlight.spansOf(line));
  return <Text literal>{text === '' ? ' ' : renderSpans(text, spans)}</Text>;
}

/** Makes a formatter that highlights a language, as `Code` does. Make it outside the render. */
export function codeFormatter(language: string): DocumentFormatter {
  return (source) => {
    const mounted = new MountedLines(new Highlighting(source.split('\n'), language));
    return blocksOfLines(source, (text, line) => <CodeLine text={text} line={line} mounted={mounted} />);
  };
}
