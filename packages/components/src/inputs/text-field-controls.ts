import { graphemesAfter, graphemesBefore } from '../editing/graphemes.js';
import { offsetOf } from '../editing/offsets.js';
import { comparePositions, rangeBetween, type TextPosition, type TextRange } from '../editing/position.js';
import type { TextBuffer } from '../editing/text-buffer.js';
import type { PasteChips } from './paste-chips.js';

/** What is selected in a text field. Where nothing is, the two places are the same. */
export interface TextFieldSelection {
  /** The end that stays put as the selection is extended. */
  readonly anchor: TextPosition;
  readonly caret: TextPosition;
}

/**
 * Reads and edits a text field from outside. It is always up to date, also within one event. Its edits call `onChange`,
 * and like a `value` they are not held to `filter`, `maxLength` or `readOnly`.
 */
export interface TextFieldControls extends TextFieldSelection {
  readonly text: string;
  /** The text of a range. @default the selection */
  readonly read: (range?: TextRange) => string;
  /** Selects from `anchor` to `caret`, or only places the caret. Each goes to the nearest place that a caret can be. */
  readonly select: (anchor: TextPosition, caret?: TextPosition) => void;
  /** Puts text at the caret, in place of the selection, as one undo step. */
  readonly insert: (text: string) => void;
  /** Replaces a range as one undo step, and leaves the caret after the new text. */
  readonly replace: (range: TextRange, text: string) => void;
  /** Starts over with another text, the caret at its end and nothing to undo. @default '' */
  readonly reset: (text?: string) => void;
}

export const isSameSelection = (a: TextFieldSelection, b: TextFieldSelection): boolean =>
  comparePositions(a.anchor, b.anchor) === 0 && comparePositions(a.caret, b.caret) === 0;

type Side = 'before' | 'after';

/** A column that is inside a character goes to one side of it. */
function outsideGrapheme(text: string, column: number, side: Side): number {
  // Two back, as the part of a character that lies before the column may itself read as two.
  let start = column;
  let steps = 0;
  for (const grapheme of graphemesBefore(text, column)) {
    start -= grapheme.length;
    if (++steps === 2) break;
  }
  for (const { length } of graphemesAfter(text, start)) {
    if (start + length > column) return start === column || side === 'before' ? start : start + length;
    start += length;
  }
  return column;
}

/** All its places are in the whole text, whatever part of that is folded into chips. */
export function createControls(
  buffer: TextBuffer,
  chips: PasteChips,
  normalize: (text: string) => string,
): TextFieldControls {
  const whole = (): string => chips.unfold(buffer.text);
  const inWhole = (position: TextPosition): TextPosition => chips.unfoldPosition(buffer, position);
  const inBuffer = (position: TextPosition, side: Side): TextPosition => {
    const { line, column } = chips.foldPosition(buffer.text, position, side);
    return { line, column: outsideGrapheme(buffer.lines[line], column, side) };
  };
  const slice = (from: TextPosition, to: TextPosition): string =>
    whole().slice(offsetOf(whole(), from), offsetOf(whole(), to));

  return {
    get text(): string {
      return whole();
    },
    get anchor(): TextPosition {
      return inWhole(buffer.anchor);
    },
    get caret(): TextPosition {
      return inWhole(buffer.caret);
    },
    read(range): string {
      if (!range) return chips.unfold(buffer.read());
      const { start, end } = rangeBetween(range.start, range.end);
      return slice(start, end);
    },
    select(anchor, caret = anchor): void {
      const order = comparePositions(anchor, caret);
      const next = {
        anchor: inBuffer(anchor, order < 0 ? 'before' : 'after'),
        caret: inBuffer(caret, order > 0 ? 'before' : 'after'),
      };
      if (!isSameSelection(next, buffer)) buffer.select(next.anchor, next.caret);
    },
    insert: (text) => buffer.replace(buffer.selection, chips.fold(normalize(text))),
    replace(range, text): void {
      const { start, end } = rangeBetween(range.start, range.end);
      const outer = {
        start: chips.foldPosition(buffer.text, start, 'before'),
        end: chips.foldPosition(buffer.text, end, 'after'),
      };
      // What the range leaves of a chip that it cuts stays, as plain text.
      const [head, tail] = [slice(inWhole(outer.start), start), slice(end, inWhole(outer.end))];
      buffer.transact(() => {
        buffer.replace(outer, chips.fold(head + normalize(text)));
        const { caret } = buffer;
        if (tail === '') return;
        buffer.replace(buffer.selection, chips.fold(tail));
        buffer.select(caret);
      });
    },
    reset: (text = '') => buffer.reset(chips.startOver(normalize(text))),
  };
}
