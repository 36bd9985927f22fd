// How `tessera drive` talks to the process that runs the app. Requests are lines of JSON on a descriptor of their own.
// Reports travel inside the app's output, so that each arrives after exactly the bytes that were written before it.
import type { Point } from 'tessera-tui';

export const REQUEST_FD = 3;

/** The first argument of the app's process, as JSON. */
export interface HostOptions {
  readonly args: string[];
  readonly columns: number;
  readonly rows: number;
  /** Stands before each report, which a line feed ends. */
  readonly mark: string;
  /** The moment at which `Date` starts, if not now. */
  readonly date: number | undefined;
  readonly seedsRandom: boolean;
  /** The milliseconds that a step waits. */
  readonly timeout: number;
}

export type Request =
  /** Loads Tessera, which is no part of the time that the app is given to start. */
  | { readonly type: 'prepare' }
  | { readonly type: 'start' }
  | { readonly type: 'input'; readonly text: string }
  | { readonly type: 'resize'; readonly columns: number; readonly rows: number }
  /** Moves the clock to a time, but stops early once something has been written. */
  | { readonly type: 'advance'; readonly until: number }
  /** Lets a moment of real time pass, with the clock still. */
  | { readonly type: 'rest' }
  | { readonly type: 'captureMouse' }
  | { readonly type: 'tree' }
  /** Finds the control of a name. `cursorRow` is where the terminal's cursor is. */
  | { readonly type: 'locate'; readonly name: string; readonly cursorRow: number };

/** The answer to a request, sent once the app has come to rest. */
export interface Answer {
  /** The milliseconds on the app's clock. */
  readonly time: number;
  readonly readsKeys: boolean;
  readonly isRaw: boolean;
  readonly tree?: string;
  /** The cell to click, or why the control cannot be clicked. */
  readonly target?: Point | string;
}

/** `crashed` and `exiting` come unasked. What the process writes to stderr after either is the cause of its end. */
export type Report = Answer | { readonly event: 'crashed' | 'exiting'; readonly time: number };
