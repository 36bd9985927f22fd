import type { NewlineProps } from '@tessera/react';
import { createElement, type ReactElement } from 'react';
import { ADAPTED_TEXT } from '../core.js';

/** A line break inside a `Text`. */
export function Newline({ count = 1 }: NewlineProps): ReactElement {
  return createElement(ADAPTED_TEXT, { isVetted: true, flexShrink: 0 }, '\n'.repeat(count));
}
