import { kittyModifiers } from '@tessera/react';
import { Component, createElement, type ReactNode, useEffect, useInsertionEffect, useState } from 'react';
import { isError } from '../core.js';
import type { FocusRing } from '../input/focus-ring.js';
import type { Keys } from '../input/keys.js';
import { isPlain, readKey } from '../input/read-key.js';
import { ErrorView } from './error-view.js';
import { FocusedContext, type Session, SessionContext } from './session.js';

interface BoundaryProps {
  readonly onError: (error: Error | undefined) => void;
  readonly children?: ReactNode;
}

/** Shows an error that nothing else has caught, and ends the app with it. */
class LastBoundary extends Component<BoundaryProps, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(thrown: unknown): { error: Error } {
    if (isError(thrown)) return { error: thrown };
    // A stack from here would have the frame show this library's minified code as the cause.
    const error = new Error(String(thrown));
    return { error: Object.assign(error, { stack: `Error: ${error.message}` }) };
  }

  override componentDidCatch(): void {
    this.props.onError(this.state.error);
  }

  override render(): ReactNode {
    const { error } = this.state;
    return error ? createElement(ErrorView, { error }) : this.props.children;
  }
}

function followTab(focus: FocusRing, input: string): void {
  const press = readKey(input);
  if (press.name !== 'tab' || !isPlain(press, kittyModifiers.shift) || !focus.takesTab) return;
  if (press.modifiers & kittyModifiers.shift) focus.focusPrevious();
  else focus.focusNext();
}

interface ShellProps {
  readonly session: Session;
  readonly keys: Keys;
  readonly children?: ReactNode;
}

/** What stands around every app. */
export function Shell({ session, keys: { focus, events }, children }: ShellProps): ReactNode {
  const [focused, setFocused] = useState<string>();
  // This comes before the effects of the components inside, which may move the focus.
  useInsertionEffect(() => {
    focus.onChange = (id) => setFocused(() => id);
  }, [focus]);
  // This comes after them, so that their handlers see Tab before the focus has moved.
  useEffect(() => {
    const listener = (input: string): void => followTab(focus, input);
    events.on('input', listener);
    return () => void events.off('input', listener);
  }, [focus, events]);
  const guarded = createElement(LastBoundary, { onError: session.controls.exit }, children);
  return createElement(SessionContext, { value: session }, createElement(FocusedContext, { value: focused }, guarded));
}
