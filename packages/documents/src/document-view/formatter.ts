import type { TextPosition } from '@tessera/components';
import { clamp } from '@tessera/support';
import type { ReactNode } from 'react';

/** A part of a document that is laid out by itself, and only when it is near the view. */
export interface DocumentBlock {
  /** Its first line in the source, counted from 0. It reaches to the line of the next block. */
  readonly line: number;
  /** For a block within one line: the columns that it holds, and the length of the line. @default whole lines */
  readonly columns?: { readonly start: number; readonly end: number; readonly of: number };
  /** Gives what it shows. It is not a component, so it cannot use hooks. */
  readonly render: () => ReactNode;
}

/** Cuts a source into blocks, in order. A generator is run only as far as the reader has come. */
export type DocumentFormatter = (source: string) => Iterable<DocumentBlock>;

function countLines(source: string): number {
  let count = source.endsWith('\n') ? 0 : 1;
  for (let at = source.indexOf('\n'); at >= 0; at = source.indexOf('\n', at + 1)) count++;
  return count;
}

/** The blocks of a source, as far as they have been asked for. */
export class Blocks {
  readonly lineCount: number;
  /** That of the source. */
  readonly length: number;
  readonly #found: DocumentBlock[] = [];
  readonly #rest: Iterator<DocumentBlock>;

  constructor(source: string, formatter: DocumentFormatter) {
    this.lineCount = countLines(source);
    this.length = source.length;
    this.#rest = formatter(source)[Symbol.iterator]();
  }

  at(index: number): DocumentBlock | undefined {
    while (this.#found.length <= index) {
      const { done, value } = this.#rest.next();
      if (done) break;
      this.#found.push(value);
    }
    return this.#found[index];
  }

  /** The nearest index that has a block, or 0 if none has. */
  clamp(index: number): number {
    return this.at(index) ? index : Math.max(0, this.#found.length - 1);
  }

  /** How many lines of the source end in a block. */
  linesIn(index: number): number {
    return (this.at(index + 1)?.line ?? this.lineCount) - (this.at(index)?.line ?? this.lineCount);
  }

  /** The block that holds a place, and how far through it that is, from 0 to 1. */
  locate({ line, column }: TextPosition): { index: number; fraction: number } {
    const isReached = (block: DocumentBlock | undefined): boolean =>
      block !== undefined && (block.line - line || (block.columns?.start ?? 0) - column) <= 0;
    let [low, high] = [0, 1];
    while (isReached(this.at(high))) [low, high] = [high, high + 1 + Math.min(high, 1000)];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (isReached(this.at(middle))) low = middle;
      else high = middle;
    }
    const { line: first = 0, columns } = this.at(low) ?? {};
    const fraction = columns
      ? (column - columns.start) / (columns.end - columns.start)
      : (line - first) / this.linesIn(low);
    return { index: low, fraction: clamp(fraction || 0, 0, 1) };
  }
}
