import type { Style } from './style.js';

/** The states that a selector can ask about. */
export type ElementState = 'hover' | 'active' | 'focus' | 'focus-within' | 'disabled';

/** How a stylesheet, and the focus, tell an element from the others. */
export interface Identity {
  /** A name that is unique in the app. The focus follows it when the element is replaced. */
  readonly id?: string;
  /** Class names for stylesheets, with spaces between them. */
  readonly className?: string;
  /** For the authors of widgets: the type by which stylesheets know this element, the root of a widget. */
  readonly widget?: string;
  /** For the authors of widgets: the names, with spaces between them, by which `::part()` finds this element. */
  readonly part?: string;
  /** For the authors of widgets: the widget whose `part` this is, even from inside another. @default the nearest */
  readonly partOf?: string;
  /** For the authors of widgets: a style that lies below stylesheets, whereas props lie above them. */
  readonly defaultStyle?: Style;
}

/** An element as a `StyleResolver` sees it. */
export interface StyledElement extends Omit<Identity, 'defaultStyle'> {
  readonly type: 'Box' | 'Text' | 'Canvas';
  readonly parent: StyledElement | undefined;
  /** The components of which this is an outermost element. */
  readonly components?: readonly unknown[];
  is(state: ElementState): boolean;
}

/** Gives elements colours and styles from outside their props. What it leaves out is up to the resolver around it. */
export interface StyleResolver {
  /** The colour of a token, or `undefined` if it does not know the token. */
  readonly color?: (token: string) => string | undefined;
  /** An element's style. A parent is always asked before its children. */
  readonly style?: (element: StyledElement) => Style | undefined;
  /** Whose `style` may have changed now that an element has entered or left a state. */
  readonly reach?: (element: StyledElement, state: ElementState) => 'none' | 'self' | 'subtree';
}
