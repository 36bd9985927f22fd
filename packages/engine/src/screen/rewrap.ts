// Where the rows of an inline app are after a resize. The terminal has moved them before the app hears of it.
import { sum } from '@tessera/support';
import type { Point, WindowSize } from '../grid/rect.js';
import type { ResizeFacts } from '../terminal/ask-rewrap.js';

/** The rows from the first that may be erased to the last of the live region, before the resize. */
export interface RowStack {
  /** How many rows each becomes if it is wrapped. */
  readonly heights: readonly number[];
  /** How many at the end are empty. */
  readonly emptyRows: number;
  readonly cursor: Point;
  readonly windowRows: number;
}

/** Moves up over the rows that a line was wrapped into. Where it was cut off instead, it stays on the line. */
const backOver = (rows: number): string => '\r\b'.repeat(rows);

/** xterm.js works upwards and leaves the row under the cursor alone, while each row that it adds moves the cursor. */
function pushCursor(heights: number[], from: number): number {
  let cursor = from;
  for (let y = heights.length - 1; y >= 0; y--) {
    if (y === cursor) heights[y] = 1;
    else cursor += heights[y] - 1;
  }
  return cursor;
}

/** The first row that is still in reach. */
export interface Reach {
  /** How many rows stay above it, since they begin above the window. */
  readonly kept: number;
  /** The sequence that moves there, and how many rows of the window that goes up. */
  readonly moves: string;
  readonly up: number;
  /** Whether any row from there on has been wrapped. */
  readonly hasWrapped: boolean;
}

/** Where something is not known, this takes too few rows for gone and moves too little, which loses nothing. */
export function findFirstInReach(
  { heights: wrapped, emptyRows, cursor, windowRows }: RowStack,
  size: WindowSize,
  { rewrap, cursorRow, keepsRowsBelow }: ResizeFacts,
): Reach {
  // A window that gets lower first drops the rows below the cursor.
  const below = wrapped.length - 1 - cursor.y;
  const dropped = keepsRowsBelow ? 0 : Math.max(0, windowRows - size.rows);
  const left = Math.min(below, Math.max(below - dropped, cursorRow === undefined ? 0 : size.rows - 1 - cursorRow));
  const heights = wrapped.slice(0, cursor.y + 1 + left).map((height) => (rewrap === 'none' ? 1 : height));

  const within = Math.min(Math.floor(cursor.x / size.columns), heights[cursor.y] - 1);
  let at = rewrap === 'pushes' ? pushCursor(heights, cursor.y) : sum(heights.slice(0, cursor.y)) + within;
  const overflow = sum(heights) - size.rows;
  // The cursor may have lost its character: to the scrollback, or in kitty 0.26, which leaves it in the last row. Then
  // its place is counted from the last row that shows anything, as empty ones may have been dropped.
  if (cursorRow !== undefined && keepsRowsBelow) at = Math.max(at, overflow - emptyRows + cursorRow);
  else if (cursorRow === 0) at = Math.max(at, overflow - (rewrap === 'follows' ? emptyRows : 0));
  const gone = cursorRow === undefined ? Math.min(at, overflow) : at - cursorRow;

  let kept = 0;
  let start = 0;
  const most = rewrap === 'unknown' ? cursor.y : heights.length - 1;
  for (; kept < most && start < gone; kept++) start += heights[kept];

  const up = at - start;
  const reach = { kept, up, hasWrapped: heights.slice(kept).some((height) => height > 1) };
  if (rewrap !== 'unknown' || up === cursor.y - kept) {
    return { ...reach, moves: up === 0 ? '' : `\x1b[${Math.abs(up)}${up > 0 ? 'A' : 'B'}` };
  }
  const lines = heights.slice(kept, cursor.y).reverse();
  const walk = lines.map((height) => `\x1b[A${backOver(height - 1)}`).join('');
  return { ...reach, moves: `\x1b[?45h${backOver(within)}${walk}\x1b[?45l` };
}
