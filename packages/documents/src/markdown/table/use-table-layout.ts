import { type DOMElement, measureElement, type Style, type TextWidth, useStable, useTextWidth } from '@tessera/react';
import { lazyPattern } from '@tessera/support';
import { type RefObject, use, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { BlockOf } from '../blocks.js';
import { RoomContext } from '../room.js';
import { textOf } from '../spans.js';
import { shownSpans } from '../spans-view.js';
import { useView } from '../view-context.js';
import { columnWidths, type Extent, sum } from './column-widths.js';

export type Row = BlockOf<'table'>['rows'][number];

/** The measures of a column. */
export interface Column {
  /** The width of its text. */
  readonly width: number;
  /** The width that it can give way to, if the room was overrated. */
  readonly least: number;
  /** What its padding and border take. */
  readonly frame: number;
}

interface TableLayout {
  /** Nothing if the table has too little room for columns. */
  readonly columns: readonly Column[] | undefined;
  /** The width at which nothing wraps. */
  readonly fullWidth: number;
  /** For the box that has all the table's room. */
  readonly roomRef: RefObject<DOMElement | null>;
  /** For the cells of the header's line and a box in each, in turn, which tell what padding a stylesheet has given them. */
  readonly cellRefs: (DOMElement | null)[];
}

/** Chinese and Japanese wrap between any two characters. */
const wordsPattern = lazyPattern(
  () => /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]{1,4}|[^ \n\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]+/gu,
);
/** With this much to spare in its longer cells, a table that has to give way need not cut words. */
const SPARE = 8;

function extentOf(text: string, widthOf: TextWidth): Extent {
  const line = Math.max(1, widthOf(text));
  const isAscii = /^[ -~]*$/.test(text);
  const words = isAscii ? text.split(' ') : (text.match(wordsPattern()) ?? []);
  return { line, word: words.reduce((most, word) => Math.max(most, isAscii ? word.length : widthOf(word)), 1) };
}

/** The extent of each column. A row is measured once, however often the table grows. */
function useExtents(rows: readonly Row[]): Extent[] {
  const { clickableBy } = useView();
  const widthOf = useTextWidth();
  const known = useMemo(() => new WeakMap<Row, Extent[]>(), [clickableBy, widthOf]);
  const extents = rows[0].map(() => ({ line: 1, word: 1 }));
  for (const row of rows) {
    let own = known.get(row);
    if (!own) {
      own = row.map((cell) => extentOf(textOf(shownSpans(cell, clickableBy)), widthOf));
      known.set(row, own);
    }
    for (let x = 0; x < own.length; x++) {
      extents[x].line = Math.max(extents[x].line, own[x].line);
      extents[x].word = Math.max(extents[x].word, own[x].word);
    }
  }
  return extents;
}

/** The padding of a cell. The app's `padding` and `paddingX` come before the defaults for single sides. */
export function cellPadding(given: Style, x: number, count: number): { paddingLeft: number; paddingRight: number } {
  const both = given.paddingX ?? given.padding;
  return {
    paddingLeft: given.paddingLeft ?? both ?? (x > 0 ? 1 : 0),
    paddingRight: given.paddingRight ?? both ?? (x < count - 1 ? 1 : 0),
  };
}

/** Fits a table to its room. It reckons with the document's width less `indent`, and corrects that before the frame is drawn. */
export function useTableLayout({ rows }: BlockOf<'table'>, indent: number): TableLayout {
  const view = useView();
  const extents = useExtents(rows);
  const documentRoom = use(RoomContext);
  const roomRef = useRef<DOMElement>(null);
  const cellRefs = useRef<(DOMElement | null)[]>([]).current;
  const [measured, setMeasured] = useState<{ inset: number; frames?: number[] }>();

  const given = view.part('tableCell');
  const frames = extents.map((_, x) => {
    const { paddingLeft, paddingRight } = cellPadding(given, x, extents.length);
    return (
      (measured?.frames?.length === extents.length && measured.frames[x]) || paddingLeft + paddingRight + Math.min(x, 1)
    );
  });
  const inset = measured?.inset ?? indent;
  const fullWidth = sum(extents.map(({ line }) => line)) + sum(frames);
  const widths = columnWidths(extents, documentRoom - inset - sum(frames));
  const canSpare = widths && sum(widths.map((width, x) => Math.max(0, width - extents[x].word))) >= SPARE;
  const columns = useStable(
    widths?.map((width, x) => ({ width, least: Math.min(width, canSpare ? extents[x].word : 4), frame: frames[x] })),
  );

  useLayoutEffect(() => {
    const widthOf = (element: DOMElement | null): number => (element ? measureElement(element).width : 0);
    const room = widthOf(roomRef.current);
    if (room === 0) return;
    const found = cellRefs[0] ? frames.map((_, x) => widthOf(cellRefs[2 * x]) - widthOf(cellRefs[2 * x + 1])) : frames;
    if (documentRoom - room !== inset || found.join() !== frames.join())
      setMeasured({ inset: documentRoom - room, frames: found });
  }, [documentRoom, fullWidth, view]);
  return { columns, fullWidth, roomRef, cellRefs };
}
