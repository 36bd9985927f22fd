import { useLayoutEffect, useMemo, useReducer } from 'react';
import { comparePositions, mapPosition, type TextChange, type TextPosition } from '../editing/position.js';
import { caretVersionOf, type TextBuffer } from '../editing/text-buffer.js';
import type { Row } from './cells.js';
import type { RowLayout } from './row-layout.js';

/** The rows of a text that are in view. */
export interface RowWindow {
  readonly rows: readonly Row[];
  /** The index of the caret's row among them, or -1. */
  readonly caretRow: number;
  /** Puts the row of a place at the top. */
  readonly scrollTo: (top: TextPosition) => void;
  /** Scrolls some rows down or up, and tells whether there was room to. */
  readonly scrollBy: (rows: number) => boolean;
}

const startOf = ({ line, start }: Row): TextPosition => ({ line, column: start });

/** A window's rows from `top` on. Near the end it starts earlier, so as to stay full. */
function fill(layout: RowLayout, top: Row, height: number): Row[] {
  const rows: Row[] = [];
  for (let row: Row | undefined = top; row && rows.length < height; row = layout.after(row)) rows.push(row);
  for (let row: Row | undefined = top; rows.length < height; rows.unshift(row)) {
    row = layout.before(row);
    if (!row) break;
  }
  return rows;
}

const indexOf = (rows: Row[], { line, column }: TextPosition): number =>
  rows.findIndex((row) => row.line === line && row.start <= column && (row.isLast || column < row.end));

/** Where the top is after an edit. What is put just there shows if it is the user's own, or starts the text. */
function topAfter(top: TextPosition, change: TextChange, isOwn: boolean): TextPosition {
  const order = comparePositions(top, change.start);
  if (order < 0 || (order === 0 && (isOwn || (top.line === 0 && top.column === 0)))) return top;
  if (comparePositions(top, change.oldEnd) >= 0) return mapPosition(top, change);
  return comparePositions(top, change.newEnd) < 0 ? top : change.newEnd;
}

/**
 * Scrolls through the rows of a buffer. While `follows`, each of the user's edits and moves brings the caret into view,
 * and a change of size or an edit from elsewhere keeps it there. The top is kept as a place in the text, so it stays
 * put when the width changes, or the text above it.
 */
export function useRowWindow(
  buffer: TextBuffer,
  layout: RowLayout,
  height: number,
  follows: boolean,
  firstTop: TextPosition = { line: 0, column: 0 },
): RowWindow {
  const shown = useMemo(() => ({ top: firstTop, cause: '', state: '', showsCaret: true }), [buffer]);
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const version = buffer.getVersion();
  const cause = [caretVersionOf(buffer), follows].join();
  const state = [layout.width, height, version].join();
  const { caret } = buffer;
  useLayoutEffect(() => {
    let caretVersion = caretVersionOf(buffer);
    return buffer.subscribe((change) => {
      if (change) shown.top = topAfter(shown.top, change, caretVersionOf(buffer) !== caretVersion);
      caretVersion = caretVersionOf(buffer);
    });
  }, [buffer, shown]);

  const isReady = layout.width > 0 && height > 0;
  let rows = isReady ? fill(layout, layout.rowAt(shown.top), height) : [];
  const mustShowCaret = follows && (cause !== shown.cause || (state !== shown.state && shown.showsCaret));
  if (isReady && mustShowCaret && indexOf(rows, caret) < 0) {
    const isAbove = comparePositions(caret, startOf(rows[0])) < 0;
    rows = fill(layout, layout.step(layout.rowAt(caret), isAbove ? 0 : 1 - height), height);
  }
  useLayoutEffect(() => {
    // An earlier effect may have edited the text, and these rows are then out of date.
    if (!isReady || version !== buffer.getVersion()) return;
    // A top that is still in the first row is kept as it is, or each rewrap would round it back to the start of a row.
    const top = indexOf(rows, shown.top) === 0 && cause === shown.cause ? shown.top : startOf(rows[0]);
    Object.assign(shown, { top, cause, state, showsCaret: indexOf(rows, caret) >= 0 });
  });

  const scrollTo = (top: TextPosition): void => {
    shown.top = top;
    redraw();
  };
  const scrollBy = (by: number): boolean => {
    if (!isReady) return false;
    const from = layout.rowAt(shown.top);
    const top = startOf(fill(layout, layout.step(from, by), height)[0]);
    scrollTo(top);
    return comparePositions(top, startOf(from)) !== 0;
  };
  return { rows, caretRow: indexOf(rows, caret), scrollTo, scrollBy };
}
