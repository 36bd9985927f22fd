import type { ColorValue, ReadonlyCells, Rect } from '@tessera/react';

/** Chooses the cells that an effect changes. `area` is the part of the box that the effect covers. */
export type CellFilter = (x: number, y: number, cells: ReadonlyCells, area: Rect) => boolean;

/** A distance from the edges, in cells: one for all, or columns and rows. */
export type Margin = number | { readonly x?: number; readonly y?: number };

function inner(margin: Margin): CellFilter {
  const { x: columns = 0, y: rows = 0 } = typeof margin === 'number' ? { x: margin, y: margin } : margin;
  return (x, y, _cells, area) =>
    x >= area.x + columns && x < area.x + area.width - columns && y >= area.y + rows && y < area.y + area.height - rows;
}

function not(filter: CellFilter): CellFilter {
  return (x, y, cells, area) => !filter(x, y, cells, area);
}

/** Anything but spaces, line drawing, blocks and braille. */
const TEXT = /^[^ \u2500-\u259f\u2800-\u28ff]/;

/** The filters for an effect's `where`. */
export const cellFilter = {
  /** The cells in a rectangle of the box. */
  area(rect: Rect): CellFilter {
    return (x, y) => x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height;
  },
  /** The cells that are at least a margin inside the edges of the effect's area. */
  inner,
  /** The cells within a margin of the edges of the effect's area, such as a border. */
  outer(margin: Margin): CellFilter {
    return not(inner(margin));
  },
  /** The characters of a colour. */
  color(color: ColorValue): CellFilter {
    return (x, y, cells) => !cells.isBlank(x, y) && cells.color(x, y) === cells.resolve(color);
  },
  /** The cells with a background colour. */
  backgroundColor(color: ColorValue): CellFilter {
    return (x, y, cells) => cells.backgroundColor(x, y) === cells.resolve(color, 'backgroundColor');
  },
  /** Letters, digits, punctuation and symbols of any script, but no blanks, lines or blocks. */
  text(): CellFilter {
    return (x, y, cells) => cells.char(x, y) === '' || TEXT.test(cells.char(x, y));
  },
  /** The cells whose place in the box passes a test. */
  position(test: (x: number, y: number) => boolean): CellFilter {
    return (x, y) => test(x, y);
  },
  /** The cells that pass a test, which may read any cell. */
  predicate(test: (x: number, y: number, cells: ReadonlyCells) => boolean): CellFilter {
    return (x, y, cells) => test(x, y, cells);
  },
  /** The cells that pass every filter. */
  all(...filters: CellFilter[]): CellFilter {
    return (x, y, cells, area) => filters.every((filter) => filter(x, y, cells, area));
  },
  /** The cells that pass at least one filter. */
  any(...filters: CellFilter[]): CellFilter {
    return (x, y, cells, area) => filters.some((filter) => filter(x, y, cells, area));
  },
  /** The cells that fail a filter. */
  not,
};
