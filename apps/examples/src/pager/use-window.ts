import { useState } from 'react';
import { measureText, stripControls, useAmbiguousWidth } from 'tessera-tui';
import { useSignal } from 'tessera-tui/state';
import type { Document } from './document.js';
import type { Match } from './search.js';

/** A row: a line, by its offset, and one of the rows that it wraps into. */
export interface Place {
  readonly start: number;
  readonly row: number;
}

export const TOP: Place = { start: 0, row: 0 };
/** It stays the end as more arrives. */
export const END: Place = { start: Number.POSITIVE_INFINITY, row: 0 };

export interface Window {
  readonly top: Place;
  /** The lines that show, and the offset after the last. */
  readonly starts: readonly number[];
  readonly end: number;
  readonly isAtEnd: boolean;
  readonly isFollowing: boolean;
  /** Where in its text the top row begins. */
  readonly firstShown: () => Match;
  readonly shows: (match: Match) => boolean;
  readonly scrollTo: (place: Place) => void;
  readonly scrollBy: (rows: number) => void;
  readonly reveal: (match: Match) => void;
}

const compare = (one: Place, other: Place): number => one.start - other.start || one.row - other.row;
const earlier = (one: Place, other: Place): Place => (compare(one, other) < 0 ? one : other);

/** The part of a document that fills a window. Only the lines near it are ever measured. */
export function useWindow(document: Document, width: number, height: number): Window {
  useSignal(document.version);
  const { size } = document;
  const ambiguousWidth = useAmbiguousWidth();
  const measure = (text: string): number =>
    Math.max(1, measureText(text, { width, wrap: 'hard', ambiguousWidth }).height);
  const rowsOf = (start: number): number => measure(document.text(start));
  const placeOf = ({ start, column }: Match): Place => ({
    start,
    row: measure(stripControls(document.text(start)).slice(0, column + 1)) - 1,
  });

  const moved = (from: Place, by: number): Place => {
    let { start } = from;
    let row = from.row + by;
    while (row < 0 && start > 0) {
      start = document.previous(start);
      row += rowsOf(start);
    }
    for (; start < size && row >= rowsOf(start); start = document.next(start)) row -= rowsOf(start);
    return { start, row: Math.max(0, row) };
  };

  const [wanted, scrollTo] = useState(TOP);
  const last = moved({ start: size, row: 0 }, -height);
  const isAtEnd = compare(wanted, last) >= 0;
  const top = isAtEnd ? last : moved(wanted, 0);
  const starts: number[] = [];
  let end = top.start;
  for (let filled = -top.row; filled < height && end < size; end = document.next(end)) {
    starts.push(end);
    filled += rowsOf(end);
  }

  const shows = (match: Match): boolean =>
    compare(placeOf(match), top) >= 0 && compare(placeOf(match), moved(top, height)) < 0;
  const firstShown = (): Match => {
    let [low, high] = [0, document.text(top.start).length];
    while (low < high) {
      const column = (low + high) >> 1;
      if (placeOf({ start: top.start, column }).row < top.row) low = column + 1;
      else high = column;
    }
    return { start: top.start, column: low };
  };
  return {
    top,
    starts,
    end,
    isAtEnd,
    firstShown,
    shows,
    scrollTo,
    isFollowing: wanted === END,
    scrollBy: (rows) => (wanted === END && rows > 0 ? undefined : scrollTo(earlier(moved(top, rows), last))),
    reveal: (match) => scrollTo(shows(match) ? top : earlier(moved(placeOf(match), -Math.floor(height / 3)), last)),
  };
}
