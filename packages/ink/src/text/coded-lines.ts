// Cuts text into lines that each know their codes. Ink closes and reopens codes where it wraps or truncates, which
// changes their order, and so the bytes of a frame.
import type { WrapMode } from '@tessera/react';
import { elision, type Lines, type Shaped, textOf } from '../core.js';
import type { CodedText } from './coded-text.js';
import {
  ANY_LINK_END,
  type Codes,
  familyOf,
  isCloser,
  isIntensity,
  isLink,
  NO_CODES,
  type Piece,
  RESET,
  reread,
  withCode,
  without,
} from './codes.js';

/** A piece that knows the columns that it was made from. */
export interface ShapedPiece extends Piece {
  readonly shaped: Shaped;
  readonly from: number;
  readonly to: number;
}

export type CodedLine = readonly ShapedPiece[];

const pieceOf = (shaped: Shaped, from: number, to: number, codes: Codes): ShapedPiece => ({
  shaped,
  from,
  to,
  codes,
  text: textOf(shaped, from, to),
});

/** Goes through a text from its start, and keeps track of what is open. */
class Reader {
  open = NO_CODES;
  /** The codes that have been read, since whoever needs them last emptied this. */
  passed: string[] = [];
  #next = 0;

  constructor(readonly text: CodedText) {}

  get #nextColumn(): number {
    return this.text.shaped.runs?.[this.#next + 1]?.start ?? Number.POSITIVE_INFINITY;
  }

  /** Reads the codes up to a column, and those at it. */
  passTo(column: number): void {
    while (this.#nextColumn <= column) {
      const code = this.text.codes[this.#next++];
      this.open = withCode(this.open, code);
      this.passed.push(code);
    }
  }

  /** The codes at a column that have not been read yet. */
  waitingAt(column: number): string[] {
    const { shaped, codes } = this.text;
    let end = this.#next;
    while (shaped.runs?.[end + 1]?.start === column) end++;
    return codes.slice(this.#next, end);
  }

  read(from: number, to: number): ShapedPiece[] {
    const pieces: ShapedPiece[] = [];
    for (let at = from; at < to; ) {
      this.passTo(at);
      const end = Math.min(to, this.#nextColumn);
      pieces.push(pieceOf(this.text.shaped, at, end, this.open));
      at = end;
    }
    return pieces;
  }
}

/** What wrapping takes to be open: only codes that it knows, each at the place of its last use. */
function knownToWrap(open: Codes, written: string): Codes {
  if (isLink(written)) return withCode(open, written.replace(/\x1b\\$/, '\x07'));
  const code = written.replace(/(?<=[[;])\d*(?=[;m])/g, (digits) => String(Number(digits)));
  if (code === RESET) return open.filter(isLink);
  if (familyOf(code) === RESET) return open;
  return withCode(isIntensity(code) ? open.filter((each) => each !== code) : open, code);
}

const linkLast = (codes: Codes): Codes => [...without(codes, ANY_LINK_END), ...codes.filter(isLink)];

/** The lines of a text. `columns` is the width that it has been wrapped to. */
export function wrappedLines(text: CodedText, { spans }: Lines, columns: number): CodedLine[] {
  const reader = new Reader(text);
  const { units } = text.shaped;
  const lines: CodedLine[] = [];
  let known = NO_CODES;
  for (let at = 0; at < spans.length; at += 3) {
    const [start, end] = [spans[at], spans[at + 1]];
    lines.push(reader.read(start, end));
    const isWrapped = spans[at + 3] === end;
    // Codes stay with their word. Inside a word, they go to the next row only if this one is full.
    const startsWord = units[end - 1] === ' ' && units[end] !== ' ';
    if (!isWrapped || units[end] === ' ' || (!startsWord && end - start !== columns)) reader.passTo(end);
    known = isWrapped ? linkLast(reader.passed.reduce(knownToWrap, known)) : NO_CODES;
    reader.passed = [];
    // What the next row closes at once is not opened again.
    const reopened = reader.waitingAt(end).reduce((left, written) => {
      const staying = knownToWrap(left, written).map(familyOf);
      return left.filter((code) => staying.includes(familyOf(code)));
    }, known);
    reader.open = [...known.map(familyOf), ...reopened].reduce(withCode, reader.open);
  }
  return lines;
}

/** What slicing takes to be open: one code of each family, so not both bold and dim. */
function knownToSlice(open: Codes, written: string): Codes {
  const code = isLink(written) ? written : written.replace(/^\x1b\[0*(?=\d|m)/, '\x1b[').replace('[m', '[0m');
  if (code === RESET) return open.filter(isLink);
  const others = without(open, familyOf(code));
  return isCloser(code) ? others : [...others, written];
}

const ELLIPSIS: Shaped = { units: '…', clusters: undefined, runs: undefined };

/** Some columns of a line, and what they leave open: the codes that slicing has not understood. */
function slice(text: CodedText, from: number, to: number, open: Codes): [ShapedPiece[], Codes] {
  if (from >= to) return [[], open];
  const reader = new Reader(text);
  const known = (): Codes => linkLast(reader.passed.reduce(knownToSlice, NO_CODES));
  reader.passTo(from);
  reader.open = known().reduce(withCode, open);
  const pieces = reader.read(from, to);
  for (const code of reader.waitingAt(to)) {
    if (knownToSlice(known(), code).length >= known().length) continue;
    reader.passed.push(code);
    reader.open = withCode(reader.open, code);
  }
  return [pieces, known().map(familyOf).reduce(withCode, reader.open)];
}

/** Lines with an ellipsis in place of what does not fit. */
export function truncatedLines(texts: CodedText[], columns: number, mode: WrapMode): CodedLine[] {
  let open = NO_CODES;
  return texts.map((text) => {
    const { units } = text.shaped;
    if (columns < 1) return [];
    if (units.length <= columns) {
      const reader = new Reader(text);
      reader.open = open;
      const pieces = reader.read(0, units.length);
      reader.passTo(units.length);
      open = reader.open;
      return pieces;
    }
    let [from, to] = elision(units, 0, units.length, columns, mode);
    while (units[to] === '\0') to++;
    const [head, between] = slice(text, 0, from, open);
    const [tail, after] = slice(text, to, units.length, between);
    const beside = mode === 'truncate-middle' ? undefined : (head.at(-1) ?? tail[0]);
    open = after;
    return [...head, pieceOf(ELLIPSIS, 0, 1, without(beside?.codes ?? between, ANY_LINK_END)), ...tail];
  });
}

/** The columns of a line from `left` to before `right`. Of a wide character that is cut, a space stays. */
export function clipLine(line: CodedLine, left: number, right: number): Piece[] {
  let column = 0;
  // The order of codes only shows where they are opened together, as they are after a cut.
  return (left > 0 ? reread(line) : line).map((piece): Piece => {
    const { shaped, codes } = piece;
    const origin = piece.from - column;
    column += piece.to - piece.from;
    let [from, to] = [Math.max(piece.from, origin + left), Math.min(piece.to, origin + right)];
    if (from === piece.from && to === piece.to) return piece;
    if (from >= to) return { codes, text: '' };
    const isHalf = (at: number): boolean => shaped.units[at] === '\0';
    const before = isHalf(from) ? ' ' : '';
    while (from < to && isHalf(from)) from++;
    const after = from < to && isHalf(to) ? ' ' : '';
    while (to > from && isHalf(to)) to--;
    return { codes, text: before + textOf(shaped, from, to) + after };
  });
}
