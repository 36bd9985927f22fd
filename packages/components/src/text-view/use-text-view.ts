import {
  type DOMElement,
  type MouseEvent,
  type Point,
  type Surface,
  useAmbiguousWidth,
  useBoxMetrics,
  wheelStep,
} from '@tessera/react';
import { clamp } from '@tessera/support';
import { type RefObject, useLayoutEffect, useMemo, useRef, useSyncExternalStore } from 'react';
import type { TextPosition } from '../editing/position.js';
import type { TextBuffer } from '../editing/text-buffer.js';
import type { ScrollbarProps } from '../viewport/scrollbar.js';
import { type ScrollProps, useScrollProps } from '../viewport/use-scroll-props.js';
import { paintRow, type TextSpan } from './paint-row.js';
import { RowLayout } from './row-layout.js';
import { scrollExtent } from './scroll-extent.js';
import { UnwrappedLayout } from './unwrapped-layout.js';
import { useRowWindow } from './use-row-window.js';
import { useSidewaysScroll } from './use-sideways-scroll.js';
import { useVerticalKeys } from './use-vertical-keys.js';

/** The options of `useTextView`. */
export interface UseTextViewOptions {
  /** The element in which the keys that move by rows and pages work. */
  readonly within: RefObject<DOMElement | null>;
  /** While true, the view follows the caret and has a cursor. */
  readonly isFocused: boolean;
  /** Breaks long lines into rows. Otherwise the view scrolls sideways. @default true */
  readonly softWrap?: boolean;
  /** The columns between tab stops. @default 4 */
  readonly tabSize?: number;
  /** Shown in place of every character. @default none */
  readonly mask?: string;
  /** Gives what shows for a character, such as a label for one that stands for more. Keep it the same function. @default the character */
  readonly show?: (character: string) => string;
  /** The place whose row is at the top at first. @default the start */
  readonly defaultTop?: TextPosition;
  /** The widget's props, for `scrollTop` and `onScroll`, which count in lines, and the like. @default none */
  readonly scrollProps?: ScrollProps;
}

/** What `useTextView` gives. */
export interface TextView {
  /** Goes on the `Canvas` that shows the text. */
  readonly ref: RefObject<DOMElement | null>;
  /** The rows in view, each as its line and the columns of that which it holds. */
  readonly rows: readonly { readonly line: number; readonly start: number; readonly end: number }[];
  /** The text of those rows, for screen readers. */
  readonly text: string;
  /** The `cursor` of the canvas. */
  readonly cursor: Point | undefined;
  /** The props of a `Scrollbar` beside it. */
  readonly scrollbar: ScrollbarProps;
  readonly onWheel: (event: MouseEvent) => void;
  /** Makes the `paint` of the canvas. `spansOf` styles a line, and where spans overlap the later one wins. */
  readonly painter: (spansOf: (line: number) => readonly TextSpan[]) => (surface: Surface) => void;
  /** The place in the text under the pointer. Above and below the canvas are the rows that are out of view. */
  readonly positionAt: (pointer: Point) => TextPosition;
  /** The rows that the text takes, counted no further than `most`. */
  readonly countRows: (most: number) => number;
}

const MAX_TAB_SIZE = 1000;
/** A line that is not wrapped may be of any length. */
const MAX_SCREEN_READER_LENGTH = 2000;

function countRows(layout: RowLayout, most: number): number {
  if (layout.width < 1 || layout.lines.length >= most) return Math.min(layout.lines.length, most);
  let count = 1;
  let row = layout.after(layout.rowAt({ line: 0, column: 0 }));
  for (; row && count < most; row = layout.after(row)) count++;
  return count;
}

/**
 * Shows a buffer on a `Canvas`, at the cost of the rows in view: wrapping, scrolling, the cursor, and the keys that
 * move by rows. `TextArea` and `Editor` are built on it. The component renders again at each edit and move.
 */
export function useTextView(buffer: TextBuffer, options: UseTextViewOptions): TextView {
  const { within, isFocused, softWrap = true, mask, show, defaultTop } = options;
  const tabSize = clamp(Math.floor(options.tabSize ?? 4) || 1, 1, MAX_TAB_SIZE);
  useSyncExternalStore(buffer.subscribe, buffer.getVersion);
  const { lines, caret } = buffer;
  const ref = useRef<DOMElement>(null);
  const { width, height } = useBoxMetrics(ref);
  const ambiguousWidth = useAmbiguousWidth();
  const layout = useMemo(
    () => new (softWrap ? RowLayout : UnwrappedLayout)(lines, width, { mask, show, tabSize, ambiguousWidth }),
    [softWrap, lines, width, mask, show, tabSize, ambiguousWidth],
  );
  const window = useRowWindow(buffer, layout, height, isFocused, defaultTop);
  const { rows, caretRow } = window;
  const { left, scrollBy } = useSidewaysScroll(buffer, layout, rows, isFocused && !softWrap);
  const last = rows.at(-1);
  useScrollProps(options.scrollProps ?? {}, {
    top: rows[0]?.line ?? 0,
    left,
    extent: `${lines.length} ${width} ${height}`,
    isAtEnd: !last || (last.isLast && last.line === lines.length - 1),
    scrollTo(to): void {
      if (to.top !== undefined) window.scrollTo({ line: Math.min(to.top, lines.length), column: 0 });
      if (to.left !== undefined && !softWrap) scrollBy(to.left - left);
    },
  });
  useVerticalKeys(buffer, layout, Math.max(1, height - 1), within);

  const x = isFocused && caretRow >= 0 ? layout.xOf(caret) - left : -1;
  const cursor = x >= 0 && (softWrap || x < width) ? { x, y: caretRow } : undefined;
  // The view may be higher than a box around it that scrolls.
  const revealed = useRef({ caret, height });
  useLayoutEffect(() => {
    if (cursor && (caret !== revealed.current.caret || height !== revealed.current.height))
      ref.current?.scrollIntoView({ ...cursor, width: 1, height: 1 });
    revealed.current = { caret, height };
  });

  // The lines change in place, and a frame must show those of its own render.
  const shown = rows.map((row) => ({ row: layout.partFrom(row, left), text: lines[row.line] }));
  return {
    ref,
    rows,
    cursor,
    text: shown
      .map(({ row, text }) => text.slice(row.start, Math.min(row.end, row.start + MAX_SCREEN_READER_LENGTH)))
      .join('\n'),
    scrollbar: scrollExtent(lines, window),
    countRows: (most) => countRows(layout, most),
    onWheel(event): void {
      const isSideways = !softWrap && event.deltaX !== 0;
      if (isSideways ? scrollBy(event.deltaX * wheelStep()) : window.scrollBy(event.deltaY * wheelStep(height)))
        event.stopPropagation();
    },
    painter(spansOf) {
      const spans = new Map<number, readonly TextSpan[]>();
      for (const { line } of rows) if (!spans.has(line)) spans.set(line, spansOf(line));
      return (surface) => {
        for (const [y, { row, text }] of shown.entries())
          paintRow(surface, y, text, row, spans.get(row.line) ?? [], layout.options, left);
      };
    },
    positionAt(pointer): TextPosition {
      const corner = ref.current?.getBoundingRect();
      if (!corner || rows.length === 0) return buffer.caret;
      return layout.positionAt(layout.step(rows[0], pointer.y - corner.y), pointer.x - corner.x + left);
    },
  };
}
