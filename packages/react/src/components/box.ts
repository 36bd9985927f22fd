import type { Accessibility, BoxStyle, Cells, Identity, Point, TextStyle } from '@tessera/engine';
import type { ExoticComponent, ReactNode, Ref } from 'react';
import type { DOMElement } from '../element/dom-element.js';
import type { Interaction, MouseHandlers } from '../element/handlers.js';
import { BOX } from '../host/element-types.js';

/** The props of `Box`. */
export interface BoxProps extends BoxStyle, Accessibility, Identity, Interaction, MouseHandlers {
  /** Shows the terminal's cursor on this cell, counted from the box's top left one, while that is in view. @default none */
  readonly cursor?: Point;
  /**
   * Changes the box's cells after it and its children are painted. It is called when it is a new function, after
   * `repaint()`, and whenever one of the box's rows is painted again. @default none
   */
  readonly afterPaint?: (cells: Cells) => void;
  /**
   * A name for boxes that read as one column, as a side of a diff does. A selection that starts in one of them takes
   * text from those alone. @default none
   */
  readonly selectionColumn?: string;
  /** The look of the text in the box that is selected with the mouse. @default inverted */
  readonly selectionStyle?: TextStyle;
  /**
   * What a triple click in the box selects: a line with all the rows that it is wrapped into, or one row.
   * @default that of the box around it, or `'line'`
   */
  readonly tripleClick?: 'line' | 'row';
  readonly ref?: Ref<DOMElement>;
  readonly children?: ReactNode;
}

/** A flexbox container, like a `div` with `display: flex`. */
export const Box = BOX as unknown as ExoticComponent<BoxProps>;
