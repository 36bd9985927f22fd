import type { ColorValue } from '../color/parse-color.js';
import type { Rect } from '../grid/rect.js';
import type { TerminalPicture } from '../pictures/picture.js';
import type { TextStyle } from '../style/style.js';

/** The style of text on a canvas. */
export interface SurfaceTextOptions extends TextStyle {
  /** Cuts the text to this many columns, with an ellipsis. @default none */
  readonly maxColumns?: number;
  /** `false` keeps it out of copied text. @default that of the canvas */
  readonly selectable?: boolean;
  /** Shows control characters and colour codes as visible symbols. @default false */
  readonly literal?: boolean;
}

/** The cells of a `Canvas` inside its border and padding. Whatever falls outside `visible` is skipped. */
export interface Surface {
  /** The width of the whole canvas, visible or not. */
  readonly width: number;
  /** The height of the whole canvas, visible or not. */
  readonly height: number;
  /** The part that is on the screen. A large canvas stays cheap by painting only what lies in it. */
  readonly visible: Rect;
  /** Writes text, which may hold colour codes, from a cell on. Each line feed starts a row below, at the same `x`. */
  text(x: number, y: number, text: string, options?: SurfaceTextOptions): void;
  /** Covers a rectangle with a background colour. A translucent one tints what is there. */
  fill(area: Rect, color: ColorValue): void;
  /** Marks a row that has been painted as going on in the next, so that copied text has no line break there. */
  softWrap(y: number): void;
  /**
   * Sets one cell from numbers, for pictures in which every cell differs. `char` is a code point, and the colours are
   * `0xrrggbb`. A negative `fg` stands for the canvas's colour, and a negative `bg` keeps the background that is there.
   */
  setCell(x: number, y: number, char: number, fg: number, bg: number): void;
  /**
   * Shows real pixels from a cell on, in an app that uses `useTerminalGraphics`. `paintFallback` paints the same cells
   * in the ordinary way, for wherever the picture cannot show.
   */
  picture(x: number, y: number, picture: TerminalPicture, paintFallback: () => void): void;
}
