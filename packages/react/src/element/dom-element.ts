import type { Rect } from '@tessera/engine';

/** Offsets to scroll to or by. One that is left out stays as it is. */
export interface ScrollOffsets {
  readonly top?: number;
  readonly left?: number;
}

/** What the `ref` of a `Box` or `Text` holds. It stays safe to use after the element has gone. */
export interface DOMElement {
  /** What stylesheets know it as: the name of the widget whose root it is, or else `Box`, `Text` or `Canvas`. */
  readonly type: string;
  /** Its `id` prop. */
  readonly id: string | undefined;
  /** The first row of its content that shows. */
  readonly scrollTop: number;
  /** The first column of its content that shows. */
  readonly scrollLeft: number;
  /** The height of its content, or of its inside if that is greater. */
  readonly scrollHeight: number;
  /** The width of its content, or of its inside if that is greater. */
  readonly scrollWidth: number;
  /** Gives it the focus, if it is `focusable`. */
  focus(): void;
  /** Takes the focus from it, if it has it. */
  blur(): void;
  /** Whether another element is this one or lies inside it. */
  contains(other: DOMElement | null | undefined): boolean;
  /** Scrolls its content. A box with a `scrollTop` prop is only asked to, through `onScroll`. */
  scrollTo(offsets: ScrollOffsets): void;
  /** Scrolls the boxes around it as little as it takes to show it, or a part of it. */
  scrollIntoView(part?: Rect): void;
  /** Paints it again in the next frame, with no render and no layout: for a `paint` or `afterPaint` that reads a ref. */
  repaint(): void;
  /**
   * Where it is painted now, counted from the app's top left cell. Unlike `measureElement`, this follows scrolling.
   * For a `Text` within a `Text` it is the smallest rectangle around its cells.
   */
  getBoundingRect(): Rect;
}
