import { use } from 'react';
import { type Session, SessionContext } from '../app/session.js';

/**
 * Calls Ink's version of a hook, or under the root entry point's `render` that entry point's, so that packages written
 * for Ink work there too. A component never moves from one app to another, so it always calls the same one.
 */
export function useEither<Arguments extends unknown[], Result>(
  ink: (session: Session, ...args: Arguments) => Result,
  root: (...args: Arguments) => Result,
  ...args: Arguments
): Result {
  const session = use(SessionContext);
  return session ? ink(session, ...args) : root(...args);
}

/** The same for a hook whose root version also serves Ink's apps on a real terminal. */
export function useUnlessOnTerminal<Arguments extends unknown[], Result>(
  ink: (session: Session & Required<Pick<Session, 'strings'>>, ...args: Arguments) => Result,
  root: (...args: Arguments) => Result,
  ...args: Arguments
): Result {
  const session = use(SessionContext);
  return session?.strings ? ink(session as Parameters<typeof ink>[0], ...args) : root(...args);
}
