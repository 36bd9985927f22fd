import type { MouseButton, Point } from '@tessera/engine';
import type { DOMElement } from './dom-element.js';
import type { Key } from './key.js';

/** What all events that bubble have. */
export interface BubblingEvent {
  /** The element that it happened to. */
  readonly target: DOMElement;
  /** The element whose handler this is. */
  readonly currentTarget: DOMElement;
  /** Keeps it from the elements further out, and from its default action. */
  stopPropagation(): void;
}

/** The focus has come to an element, or left it. */
export interface FocusEvent extends BubblingEvent {
  /** The element that it came from, or went to. */
  readonly relatedTarget: DOMElement | undefined;
}

/** Text has been pasted. */
export interface PasteEvent extends BubblingEvent {
  /** All of it, with `\n` for each line break. */
  readonly text: string;
}

/** Something that the mouse did. `x` and `y` count from the app's top left cell. */
export interface MouseEvent extends BubblingEvent, Point {
  readonly type:
    | 'down'
    | 'up'
    | 'move'
    | 'enter'
    | 'leave'
    | 'click'
    | 'doubleclick'
    | 'contextmenu'
    | 'wheel'
    | 'drag';
  /** The column, counted from the left edge of `currentTarget`. */
  readonly localX: number;
  /** The row, counted from the top edge of `currentTarget`. */
  readonly localY: number;
  readonly button: MouseButton;
  /** 2 for the second press of a double click, 3 for the third of a triple click. */
  readonly clickCount: number;
  /** For the wheel, notches to the right. For a drag, columns from where it began. */
  readonly deltaX: number;
  /** For the wheel, notches down. For a drag, rows from where it began. */
  readonly deltaY: number;
  readonly shift: boolean;
  readonly ctrl: boolean;
  readonly meta: boolean;
}

/** A step of a drag. All its steps go to the element that it began on, wherever the pointer is. */
export interface DragEvent extends MouseEvent {
  readonly phase: 'start' | 'move' | 'end';
}

/** The mouse's handlers. All but enter and leave bubble, also out of a `Portal`. */
export interface MouseHandlers {
  /** The left button went down and up on the element. */
  readonly onClick?: (event: MouseEvent) => void;
  /** Follows the second `onClick` of two in quick succession. */
  readonly onDoubleClick?: (event: MouseEvent) => void;
  /** The right button went down. */
  readonly onContextMenu?: (event: MouseEvent) => void;
  /** A button went down. Stopping the event keeps it from starting a text selection. */
  readonly onMouseDown?: (event: MouseEvent) => void;
  /** A button went up. */
  readonly onMouseUp?: (event: MouseEvent) => void;
  /** The pointer moved to another cell. */
  readonly onMouseMove?: (event: MouseEvent) => void;
  /** The pointer came onto the element or something in it. */
  readonly onMouseEnter?: (event: MouseEvent) => void;
  /** The pointer left the element and all that is in it. */
  readonly onMouseLeave?: (event: MouseEvent) => void;
  /** The pointer moves with the left button down. This replaces text selection. */
  readonly onDrag?: (event: DragEvent) => void;
  /** The wheel turned. Stopping the event keeps it from scrolling. */
  readonly onWheel?: (event: MouseEvent) => void;
}

/** How a box takes part in focus, keys and scrolling. */
export interface Interaction {
  /** Lets Tab and a click give it the focus. With `'click'`, Tab passes it by. @default false */
  readonly focusable?: boolean | 'click';
  /** Takes the focus when it is mounted. It implies `focusable`. @default false */
  readonly autoFocus?: boolean;
  /** It, and all in it, take no focus and no clicks. @default false */
  readonly disabled?: boolean;
  /** Mouse events from inside it do not reach the elements around it, as suits an overlay. @default false */
  readonly isolatesMouse?: boolean;
  /**
   * It handles the wheel for the widget around it, so that widget's `onWheel` is called first and can stop it.
   * @default false
   */
  readonly scrollsForWidget?: boolean;
  /** The boxes around it that have no `height` shrink in their columns too, so that the app fits its window. @default false */
  readonly shrinksParents?: boolean;
  /** A key was pressed while the focus was on it or in it. */
  readonly onKeyDown?: (key: Key) => void;
  /** The same, but before the elements inside it hear of the key. */
  readonly onKeyDownCapture?: (key: Key) => void;
  /** Text was pasted while the focus was on it or in it. */
  readonly onPaste?: (event: PasteEvent) => void;
  /** It, or something in it, has gained the focus. */
  readonly onFocus?: (event: FocusEvent) => void;
  /** It, or something in it, has lost the focus. */
  readonly onBlur?: (event: FocusEvent) => void;
  /** The wheel, the focus or `scrollTo` has scrolled it, or, if it has a `scrollTop` prop, would like to. */
  readonly onScroll?: (offsets: { top: number; left: number }) => void;
}
