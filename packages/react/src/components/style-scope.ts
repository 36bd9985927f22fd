import { type StyledElement, type StyleResolver, styledElementOf } from '@tessera/engine';
import { createElement, type ReactNode, type RefObject, useCallback } from 'react';
import type { DOMElement } from '../element/dom-element.js';
import { useLayoutValue } from '../hooks/use-layout-value.js';
import { useRequestedMode } from '../hooks/use-requested-mode.js';
import { GROUP } from '../host/element-types.js';

/** The props of `StyleScope`. */
export interface StyleScopeProps {
  /** A new one restyles everything inside, so keep it stable. */
  readonly resolver: StyleResolver;
  /** Says that styles depend on the pointer, which has the terminal report its moves. @default false */
  readonly tracksPointer?: boolean;
  readonly children?: ReactNode;
}

/** Feeds tokens and styles to all the elements inside it, without rendering them. Themes and stylesheets are built on it. */
export function StyleScope({ resolver, tracksPointer = false, children }: StyleScopeProps): ReactNode {
  useRequestedMode('motion', tracksPointer);
  return createElement(GROUP, { resolver }, children);
}

/**
 * Reads a flat record from an element as a resolver sees it, and renders again when a restyle changes that. `read`
 * must be stable, and gets `undefined` while there is no element.
 */
export function useStyledValue<Value extends object>(
  ref: RefObject<DOMElement | null>,
  read: (element: StyledElement | undefined) => Value,
): Value {
  return useLayoutValue(
    ref,
    useCallback((node) => read(node && styledElementOf(node)), [read]),
  );
}
