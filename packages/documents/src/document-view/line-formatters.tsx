import { Box, Canvas, outputLines, type Surface, Text } from '@tessera/react';
import { type ReactNode, useMemo, useSyncExternalStore } from 'react';
import { EMPTY_LINE, renderSpans, type Spans } from '../code/code-spans.js';
import { Highlighting } from '../code/highlighting.js';
import { isProgramOutput } from '../code/program-output.js';
import type { DocumentBlock, DocumentFormatter } from './formatter.js';

/** A longer line is shown in pieces, each from a new row, so that only those near the view are laid out. */
const MAX_PIECE_LENGTH = 10_000;

const styledLine = (text: string, spans: Spans = []): ReactNode => (
  <Text literal>{text === '' ? EMPTY_LINE : renderSpans(text, spans)}</Text>
);

const markAsWrapped = (surface: Surface): void => surface.softWrap(surface.height - 1);

/** A piece that its line goes on after, so that a copy has no line break there. */
const unfinished = (piece: ReactNode): ReactNode => (
  <Box flexDirection="column">
    {piece}
    <Canvas position="absolute" top={0} bottom={0} width={1} pointerEvents="none" paint={markAsWrapped} />
  </Box>
);

function* blocksOfLine(text: string, line: number, spans: Spans, render: () => ReactNode): Generator<DocumentBlock> {
  if (text.length <= MAX_PIECE_LENGTH) {
    yield { line, columns: { start: 0, end: text.length, of: text.length }, render };
    return;
  }
  for (let done = 0; done < text.length; ) {
    const start = done;
    const most = text.slice(start, start + MAX_PIECE_LENGTH);
    const atSpace = start + most.length < text.length && most.slice(0, most.lastIndexOf(' ') + 1);
    const piece = atSpace || most.replace(/(?<=.)[\ud800-\udbff]$/, '');
    const moved = (): Spans => spans.map((span) => ({ ...span, start: span.start - start, end: span.end - start }));
    done += piece.length;
    const show = (): ReactNode => styledLine(piece, moved());
    yield {
      line,
      columns: { start, end: done, of: text.length },
      render: done < text.length ? () => unfinished(show()) : show,
    };
  }
}

function* blocksOfLines(source: string, render: (text: string, line: number) => ReactNode): Generator<DocumentBlock> {
  for (let line = 0, at = 0; at < source.length; line++) {
    const found = source.indexOf('\n', at);
    const text = source.slice(at, found < 0 ? undefined : found);
    at += text.length + 1;
    yield* blocksOfLine(text, line, [], () => render(text, line));
  }
}

function* blocksOfOutput(source: string): Generator<DocumentBlock> {
  for (const { text, line, spans } of outputLines(source))
    yield* blocksOfLine(text, line, spans, () => styledLine(text, spans));
}

/** The formatters that show lines, each with its language. */
const languages = new WeakMap<DocumentFormatter, string>();

function lineFormatter(language: string, format: DocumentFormatter): DocumentFormatter {
  const formatter: DocumentFormatter = (source) =>
    isProgramOutput(source, language) ? blocksOfOutput(source) : format(source);
  languages.set(formatter, language);
  return formatter;
}

/** Whether a formatter reads a source as a terminal would, so that what shows is not the source's own text. */
export const readsAsOutput = (formatter: DocumentFormatter, source: string): boolean =>
  languages.has(formatter) && isProgramOutput(source, languages.get(formatter));

/** Shows a program's output as a terminal does, and any other source as it is, with control characters as symbols. */
export const plainFormatter: DocumentFormatter = lineFormatter('', (source) =>
  blocksOfLines(source, (text) => styledLine(text)),
);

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
  return styledLine(text, spans);
}

/** Makes a formatter that highlights a language, as `Code` does. Make it outside the render. */
export function codeFormatter(language: string): DocumentFormatter {
  return lineFormatter(language, (source) => {
    const mounted = new MountedLines(new Highlighting(source.split('\n'), language));
    return blocksOfLines(source, (text, line) => <CodeLine text={text} line={line} mounted={mounted} />);
  });
}
