import type { ColorValue } from '../color/parse-color.js';
import type { Rect } from '../grid/rect.js';

/** A style that a cell has or lacks, under the name of the `Text` prop that gives it. */
export type CellAttribute =
  'bold' | 'dimColor' | 'italic' | 'underline' | 'strikethrough' | 'inverse' | 'blink' | 'hidden';

/** Painted cells, counted from the top left one of their box. Those outside `visible` read as blank. */
export interface ReadonlyCells {
  /** The width of the whole box, with its border, visible or not. */
  readonly width: number;
  /** The height of the whole box, with its border, visible or not. */
  readonly height: number;
  /** The part that is on the screen. */
  readonly visible: Rect;
  /** A cell's character: a space if it is blank, and empty behind a wide one. */
  char(x: number, y: number): string;
  /** Whether a cell shows nothing but its background. */
  isBlank(x: number, y: number): boolean;
  /** The colour of a cell's character, as `0xrrggbb`. */
  color(x: number, y: number): number;
  /** The colour behind a cell's character, as `0xrrggbb`. */
  backgroundColor(x: number, y: number): number;
  /** Whether a cell has an attribute. */
  has(x: number, y: number, attribute: CellAttribute): boolean;
  /** A colour or a theme's token as `0xrrggbb`. `use` decides what `'default'` means, and is `'color'` if left out. */
  resolve(color: ColorValue, use?: 'color' | 'backgroundColor'): number;
  /** A copy to draw on, or to read from while these change. */
  clone(): Cells;
}

/**
 * What `afterPaint` is given. It and its clones last only for that call. Writes outside `visible` are skipped, and a
 * wide character that has lost either half becomes two blanks.
 */
export interface Cells extends ReadonlyCells {
  /** What was there before the box was painted. */
  readonly beneath: ReadonlyCells;
  /** Sets a cell to the first character of a text. A wide one also takes the next cell. */
  setChar(x: number, y: number, char: string): void;
  /** Sets the character's colour. A number that the cell already reads as leaves the terminal's own colour in place. */
  setColor(x: number, y: number, color: number | ColorValue): void;
  /** Sets the background, in the same way as `setColor`. */
  setBackgroundColor(x: number, y: number, color: number | ColorValue): void;
  /** Turns an attribute on or off. */
  set(x: number, y: number, attribute: CellAttribute, isOn: boolean): void;
  /** Copies a whole cell, with its link, from the same place in `source` or from another. */
  copy(x: number, y: number, source: ReadonlyCells, sourceX?: number, sourceY?: number): void;
}
