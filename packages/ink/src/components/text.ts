import type { WrapMode } from '@tessera/react';
import type { ReactElement, ReactNode } from 'react';
import { ADAPTED_TEXT } from '../core.js';

/** The props of `Text`. */
export type TextProps = {
  /** One of chalk's names, `#rrggbb`, `rgb(r, g, b)` or `ansi256(n)`. Anything else is ignored. @default none */
  readonly color?: string;
  /** The same for the background. An empty string turns off the one around it. @default that of the box around it */
  readonly backgroundColor?: string;
  /** Makes the colour fainter. @default false */
  readonly dimColor?: boolean;
  /** @default false */
  readonly bold?: boolean;
  /** @default false */
  readonly italic?: boolean;
  /** @default false */
  readonly underline?: boolean;
  /** @default false */
  readonly strikethrough?: boolean;
  /** Swaps the two colours. @default false */
  readonly inverse?: boolean;
  /** What happens to a line that is wider than its box. @default 'wrap' */
  readonly wrap?: WrapMode | undefined;
  /** Read by a screen reader instead of the text. @default none */
  readonly 'aria-label'?: string;
  /** Keeps it from a screen reader. @default false */
  readonly 'aria-hidden'?: boolean;
  readonly children?: ReactNode;
};

/** Styled text that wraps as Ink's does. It is an intrinsic element, so it cannot be called as a function. */
export const Text = ADAPTED_TEXT as unknown as (props: TextProps) => ReactElement | null;
