import { type TransformProps, useIsScreenReaderEnabled } from '@tessera/react';
import { createElement, type ReactElement } from 'react';
import { ADAPTED_TEXT } from '../core.js';

/** Rewrites its text as a string, line by line: after wrapping, or before it if it is inside a `Text`. */
export function Transform({ transform, accessibilityLabel, children }: TransformProps): ReactElement {
  const content = useIsScreenReaderEnabled() ? (accessibilityLabel ?? children) : children;
  return createElement(ADAPTED_TEXT, { isVetted: true, transform }, content);
}
