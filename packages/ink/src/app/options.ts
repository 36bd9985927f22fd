import type { KittyKeyboardOptions } from '@tessera/react';
import type { ReactNode } from 'react';

/** The options of `render`. */
export interface RenderOptions {
  /** Where the app draws. @default process.stdout */
  stdout?: NodeJS.WritableStream;
  /** Where keys come from. @default process.stdin */
  stdin?: NodeJS.ReadableStream;
  /** Where `useStderr` writes. @default process.stderr */
  stderr?: NodeJS.WritableStream;
  /** Writes the whole frame after each commit, and erases nothing. @default false */
  debug?: boolean;
  /** Ends the app on Ctrl+C. @default true */
  exitOnCtrlC?: boolean;
  /** Shows the console's output above the app. @default true */
  patchConsole?: boolean;
  /** Called after each frame, with the milliseconds that it took. @default none */
  onRender?: (metrics: { renderTime: number }) => void;
  /** Writes roles, states and text instead of the layout. @default whether `INK_SCREEN_READER` is `true` */
  isScreenReaderEnabled?: boolean;
  /** The most frames a second. On a terminal, a key is still answered at once. @default 30 */
  maxFps?: number;
  /** Has no effect: a terminal is only ever sent the cells that have changed. */
  incrementalRendering?: boolean;
  /** Has `render` and `rerender` return before React has rendered. @default false */
  concurrent?: boolean;
  /** Asks for kitty's keyboard protocol. Its `flags` default to `['disambiguateEscapeCodes']`. @default off */
  kittyKeyboard?: KittyKeyboardOptions;
  /** `false` writes only finished output and the last frame. @default whether stdout is a terminal, and `CI` is not set */
  interactive?: boolean;
  /** Draws on the terminal's second screen, and puts back the first at exit. @default false */
  alternateScreen?: boolean;
}

/** A running app, as `render` returns it. */
export interface Instance {
  /** Replaces the root element, or gives it new props. */
  rerender: (element: ReactNode) => void;
  /** Ends the app. */
  unmount: (error?: Error | number | null) => void;
  /** Settles when the app has ended and its output has been written, with what was given to `exit`. */
  waitUntilExit: () => Promise<unknown>;
  /** Resolves when the frame that shows the latest state has been written. */
  waitUntilRenderFlush: () => Promise<void>;
  /** Ends the app. */
  cleanup: () => void;
  /** Erases the app's frame, until the next. */
  clear: () => void;
}
