import { createElement, type ReactNode } from 'react';
import { BOX } from '../host/element-types.js';

/** The props of `LayoutBoundary`. */
export interface LayoutBoundaryProps {
  readonly children?: ReactNode;
}

/** A column as high as its content, which is laid out apart, so that a change elsewhere costs nothing inside it. */
export function LayoutBoundary({ children }: LayoutBoundaryProps): ReactNode {
  return createElement(BOX as string, { flexDirection: 'column', isBoundary: true }, children);
}
