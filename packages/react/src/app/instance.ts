import type { ReactNode } from 'react';

/** The terminal while it is lent out. Call `resume`, or hold it with `await using`. */
export interface TerminalSuspension {
  readonly resume: () => Promise<void>;
  readonly [Symbol.asyncDispose]: () => Promise<void>;
}

/** Lends the terminal to another program, such as an editor, and repaints everything afterwards. */
export interface SuspendTerminal {
  (callback: () => void | Promise<void>): Promise<void>;
  (): Promise<TerminalSuspension>;
}

/** `'auto'` captures the mouse on the alternate screen while something listens to it. */
export type MouseMode = boolean | 'auto';

/** Where an app draws: below the shell's prompt, or in the whole window. */
export type ScreenMode = 'inline' | 'alternate';

/** What `useApp` gives. */
export interface AppProps {
  /** Ends the app. `waitUntilExit` then resolves with the value, or rejects with it if it is an error. */
  readonly exit: (errorOrResult?: unknown) => void;
  /** Resolves when React has no work left and the frame that shows it has been written. */
  readonly waitUntilRenderFlush: () => Promise<void>;
  readonly suspendTerminal: SuspendTerminal;
  /** Changes the `mouse` option, and returns what it was. */
  readonly setMouse: (mode: MouseMode) => MouseMode;
}

/** A running app, as `render` returns it. */
export interface Instance {
  /** Replaces the root element, or gives it new props. */
  readonly rerender: (element: ReactNode) => void;
  /** Ends the app, as `exit` does. */
  readonly unmount: (errorOrResult?: unknown) => void;
  /** Settles when the app has ended and the terminal is restored, with what was given to `exit`. */
  readonly waitUntilExit: () => Promise<unknown>;
  /** Resolves when React has no work left and the frame that shows it has been written. */
  readonly waitUntilRenderFlush: () => Promise<void>;
  /** Ends the app. */
  readonly cleanup: () => void;
  /** Erases the app's frame, until something changes. */
  readonly clear: () => void;
}
