import type { LineTransform } from '@tessera/react';
import { type Lines, TextBlock, type Tree, type TreeNode } from '../core.js';
import { breakLines } from './break-lines.js';
import { type CodedLine, truncatedLines, wrappedLines } from './coded-lines.js';
import { type CodedText, type Medium, readCoded } from './coded-text.js';
import { joinPieces } from './codes.js';
import { gather } from './gather.js';
import { sanitize } from './sanitize.js';

/** The content of one of Ink's texts, which wraps and truncates as there. */
export class InkBlock extends TextBlock {
  readonly #source: string;
  readonly #text: CodedText;
  readonly #medium: Medium;
  readonly #tree: Tree;
  #wrapped: Lines | undefined;
  #wrappedTo = 0;
  #coded: { readonly columns: number; readonly lines: CodedLine[] } | undefined;
  #transformed: { readonly lines: CodedLine[]; readonly block: TextBlock } | undefined;

  constructor(node: TreeNode, medium: Medium) {
    const gathered = gather(node);
    const source = gathered.includes('\t') ? gathered.normalize() : gathered;
    const text = readCoded(source, medium, node.tree);
    super(text.shaped, node.props.wrap || 'wrap', node.props.transform);
    this.#source = source;
    this.#text = text;
    this.#medium = medium;
    this.#tree = node.tree;
  }

  get truncates(): boolean {
    return this.mode.startsWith('truncate');
  }

  /** Text that has no room at all is not wrapped. */
  override fit(limit: number): Lines {
    const { natural, mode } = this;
    if (limit >= natural.width) return natural;
    if (this.truncates) return { ...natural, width: limit };
    if (limit <= 0 || (mode !== 'wrap' && mode !== 'hard')) return natural;
    if (this.#wrapped === undefined || limit !== this.#wrappedTo) {
      this.#wrapped = breakLines(this.shaped.units, Math.max(1, limit), mode === 'wrap');
      this.#wrappedTo = limit;
    }
    return this.#wrapped;
  }

  measure(limit: number): { readonly width: number; readonly height: number } {
    const lines = this.fit(limit);
    // Codes alone make a row, and a line that is cut to nothing does not.
    if (lines.height === 0) return { width: 0, height: this.#source === '' ? 0 : 1 };
    return limit <= 0 && lines !== this.natural && lines.height === 1 ? { width: limit, height: 0 } : lines;
  }

  codedLines(columns: number): CodedLine[] {
    if (this.#coded?.columns !== columns) this.#coded = { columns, lines: this.#cut(columns) };
    return this.#coded.lines;
  }

  /** All that the engine needs of a transform's output is its size. */
  override output(limit: number, transform: LineTransform): TextBlock {
    const lines = this.codedLines(limit);
    if (this.#transformed?.lines !== lines) {
      const output = lines.map((line, index) => sanitize(String(transform(joinPieces(line), index))));
      this.#transformed = { lines, block: new TextBlock(this.#read(output.join('\n')).shaped, 'wrap') };
    }
    return this.#transformed.block;
  }

  #read(source: string): CodedText {
    return readCoded(source, this.#medium, this.#tree);
  }

  #cut(columns: number): CodedLine[] {
    const { natural, mode } = this;
    const lines = this.fit(columns);
    if (natural.height === 0) return this.#source === '' ? [] : [[]];
    if (lines === natural) return wrappedLines(this.#text, natural, columns);
    if (!this.truncates) return wrappedLines(this.#read(this.#source.normalize()), lines, columns);
    if (natural.height === 1) return columns < 1 ? [] : truncatedLines([this.#text], columns, mode);
    const whole = wrappedLines(this.#text, natural, columns);
    return truncatedLines(
      whole.map((line) => this.#read(joinPieces(line))),
      columns,
      mode,
    );
  }
}
