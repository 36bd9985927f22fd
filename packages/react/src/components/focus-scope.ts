import { createElement, type ReactNode, use, useLayoutEffect, useState } from 'react';
import { useRuntime } from '../app/runtime.js';
import type { DOMElement } from '../element/dom-element.js';
import { nodeOf } from '../element/node-element.js';
import { ScopeContext } from '../hooks/contexts.js';
import { GROUP } from '../host/element-types.js';
import type { Scope } from '../services/focus/scope.js';

/** The props of `FocusScope`. */
export interface FocusScopeProps {
  /**
   * Keeps the focus inside, and silences the key bindings and `useInput` handlers declared outside, unless they are
   * `global`. Of several traps the latest holds. @default true
   */
  readonly trap?: boolean;
  /** Moves the focus inside when the scope opens: to the first element, or to where it was before an Activity hid it. @default true */
  readonly autoFocus?: boolean;
  /** Gives the focus back to where it was when the scope closes. @default true */
  readonly restoreFocus?: boolean;
  readonly children?: ReactNode;
}

/** Holds the focus for a dialog or a menu, and gives it back afterwards. It has no effect on layout. */
export function FocusScope({
  trap = true,
  autoFocus = true,
  restoreFocus = true,
  children,
}: FocusScopeProps): ReactNode {
  const { focus } = useRuntime();
  const parent = use(ScopeContext);
  const [scope] = useState<Scope>({ parent, node: undefined });
  const [ref] = useState(() => (element: DOMElement | null): void => {
    scope.node = nodeOf(element) ?? scope.node;
  });
  useLayoutEffect(
    () => focus.enter(scope, { trap, autoFocus, restoreFocus }),
    [focus, scope, trap, autoFocus, restoreFocus],
  );
  return createElement(ScopeContext, { value: scope }, createElement(GROUP, { ref }, children));
}
