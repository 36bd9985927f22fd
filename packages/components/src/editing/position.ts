/** A place between two characters. `column` counts UTF-16 units, not cells. Both count from 0. */
export interface TextPosition {
  readonly line: number;
  readonly column: number;
}

/** The text from `start` to before `end`. */
export interface TextRange {
  readonly start: TextPosition;
  readonly end: TextPosition;
}

/** One edit: the text from `start` to `oldEnd` has become the text from `start` to `newEnd`. */
export interface TextChange {
  readonly start: TextPosition;
  readonly oldEnd: TextPosition;
  readonly newEnd: TextPosition;
}

/** Negative if `a` comes first, positive if `b` does, and 0 if they are the same place. */
export const comparePositions = (a: TextPosition, b: TextPosition): number => a.line - b.line || a.column - b.column;

export const rangeBetween = (a: TextPosition, b: TextPosition): TextRange =>
  comparePositions(a, b) <= 0 ? { start: a, end: b } : { start: b, end: a };

/** Where a place is after an edit. One inside what was replaced, or just where text was put, goes to its end. */
export function mapPosition(at: TextPosition, { start, oldEnd, newEnd }: TextChange): TextPosition {
  if (comparePositions(at, oldEnd) < 0) return comparePositions(at, start) <= 0 ? at : newEnd;
  const column = at.line === oldEnd.line ? at.column - oldEnd.column + newEnd.column : at.column;
  return { line: at.line + newEnd.line - oldEnd.line, column };
}
