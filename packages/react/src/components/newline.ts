import { createElement, type ReactNode } from 'react';
import { Text } from './text.js';

/** The props of `Newline`. */
export interface NewlineProps {
  /** How many line breaks. @default 1 */
  readonly count?: number;
}

/** A line break inside a `Text`. */
export function Newline({ count = 1 }: NewlineProps): ReactNode {
  return createElement(Text, null, '\n'.repeat(count > 0 ? count : 0));
}
