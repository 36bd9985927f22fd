import type { LineTransform } from '@tessera/engine';
import { createElement, type ReactNode, type Ref } from 'react';
import type { DOMElement } from '../element/dom-element.js';
import { TEXT } from '../host/element-types.js';

/** The props of `Transform`. */
export interface TransformProps {
  /** Rewrites one line, which holds the colour codes of the `Text`s inside. It should keep the line's width. */
  readonly transform: LineTransform;
  /** Read by a screen reader instead of the children. @default none */
  readonly accessibilityLabel?: string;
  /** Gets its element. @default none */
  readonly ref?: Ref<DOMElement>;
  readonly children?: ReactNode;
}

/** Rewrites its text as a string, line by line: after wrapping, or before it if it is inside a `Text`. */
export function Transform({ transform, accessibilityLabel, ref, children }: TransformProps): ReactNode {
  return createElement(TEXT, { ref, transform, 'aria-label': accessibilityLabel }, children);
}
