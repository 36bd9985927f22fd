import type { Accessibility, BorderStyle, ContainerStyle, ItemStyle } from '@tessera/react';
import type { ForwardRefExoticComponent, ReactNode, RefAttributes } from 'react';
import { ADAPTED_BOX } from '../core.js';
import type { DOMElement } from '../elements/dom-element.js';

type Clipping = 'visible' | 'hidden';

/** The style of a box. Each prop means what it does in Ink. */
export interface Styles
  extends Omit<ItemStyle, 'zIndex' | 'opacity' | 'pointerEvents' | 'selectable'>,
    Omit<ContainerStyle, `overflow${string}` | `scroll${string}` | 'stickToEnd'>,
    Omit<BorderStyle, `borderTitle${string}` | 'borderJoin'> {
  /** Whether what reaches past the inside of its border shows. @default 'visible' */
  readonly overflow?: Clipping;
  /** The same, to the sides. @default `overflow` */
  readonly overflowX?: Clipping;
  /** The same, above and below. @default `overflow` */
  readonly overflowY?: Clipping;
  /** Fills the inside of its border, and is handed down to the texts in it. @default none */
  readonly backgroundColor?: string;
}

/** The props of `Box`. */
export type BoxProps = { [Name in keyof (Styles & Accessibility)]: (Styles & Accessibility)[Name] | undefined };

/** A flexbox container that is laid out as Ink's is. */
export const Box = ADAPTED_BOX as unknown as ForwardRefExoticComponent<
  BoxProps & { readonly children?: ReactNode } & RefAttributes<DOMElement>
>;
