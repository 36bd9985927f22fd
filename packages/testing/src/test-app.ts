import type { ColorScheme, Point, RenderOptions } from '@tessera/react';
import type { ReactNode } from 'react';
import type { Cell, Cursor } from './emulator.js';
import type { MouseOptions } from './encode-input.js';
import type { Queries } from './query-types.js';
import type { TestTerminalColors } from './terminal-colors.js';

/** The options of `renderTest`: the emulated terminal's, and those of `render`. */
export interface RenderTestOptions extends Omit<RenderOptions, 'stdin' | 'stdout' | 'stderr' | 'clock'> {
  /** @default 80 */
  readonly columns?: number;
  /** @default 24 */
  readonly rows?: number;
  /** The terminal's own colours. @default 'dark' */
  readonly colorScheme?: ColorScheme;
  /** The colours that it reports, which the app knows from its first frame. With `{}` it reports none. @default those of `colorScheme` */
  readonly terminalColors?: TestTerminalColors;
  /** What the terminal has been sent before the app starts, such as a shell's output. @default nothing */
  readonly before?: string;
}

/** A cell of the screen, an element that a query has found, or a text that shows, which stands for its first cell. */
export type Place = Point | string;

/** Something done with the mouse at a place, which may also be given as `x, y`. */
export interface MouseAction {
  (place: Place, options?: MouseOptions): Promise<void>;
  (x: number, y: number, options?: MouseOptions): Promise<void>;
}

/** What a snapshot holds. */
export interface SnapshotOptions {
  /** Lists the colours, the attributes and the cursor below the text. @default false */
  readonly styles?: boolean;
}

/**
 * An app in an emulated terminal. Each action resolves when React is done and the screen shows the result, and
 * rejects if the app has crashed.
 */
export interface TestApp extends Queries {
  /** Presses keys such as `'down'` and `'ctrl+s'`, one after the other. */
  press(...keys: string[]): Promise<void>;
  /** Types text, a key for each character. A line feed is Enter. It is never taken for a paste. */
  type(text: string): Promise<void>;
  paste(text: string): Promise<void>;
  /** Sends raw input, in one read. */
  send(input: string | Uint8Array): Promise<void>;
  /** Presses and releases a button. Unless the `mouse` option was given, any mouse action has the app capture it. */
  readonly click: MouseAction;
  readonly doubleClick: MouseAction;
  readonly mouseDown: MouseAction;
  readonly mouseUp: MouseAction;
  /** Moves the pointer, with the button that `mouseDown` has left down, if any. */
  readonly mouseMove: MouseAction;
  drag(from: Place, to: Place): Promise<void>;
  /** Turns the wheel down by some notches, or up if that is negative. */
  wheel(place: Place, notches: number, options?: MouseOptions): Promise<void>;
  resize(columns: number, rows: number): Promise<void>;
  /** Switches the terminal between its light and dark colours. */
  setColorScheme(scheme: ColorScheme, colors?: TestTerminalColors): Promise<void>;
  /** Moves the app's clock on. It does not move otherwise, and the global timers are not affected. */
  advance(milliseconds: number): Promise<void>;
  rerender(element: ReactNode): Promise<void>;
  /** Waits for updates that were made from outside, such as by resolving a promise. */
  settle(): Promise<void>;
  /** Waits until a text or a pattern shows or a condition holds, for work in real time. After `timeout` (5,000 ms) it throws. */
  waitFor(condition: string | RegExp | (() => unknown), timeout?: number): Promise<void>;
  /** Ends the app. The screen can still be read. */
  unmount(): Promise<void>;
  /** Settles as the app's own `waitUntilExit` does. */
  waitUntilExit(): Promise<unknown>;

  /** Every row of the screen, without trailing blanks. */
  lines(): string[];
  /** The screen as one string, without trailing empty rows. */
  text(): string;
  /** The rows that have scrolled off the top. */
  scrollback(): string[];
  cell(x: number, y: number): Cell;
  cursor(): Cursor;
  /** The first cell of the first place where a text shows. It throws if there is none. */
  find(text: string): Point;
  /** The accessibility tree as text: an element a line, with its role, name and states. */
  tree(): string;
  /** The screen as text, for a runner's own snapshots. */
  snapshot(options?: SnapshotOptions): string;
  /**
   * Throws unless the screen is as in a file: `__snapshots__/app.test/NAME.txt` for `app.test.tsx`, or the one at a URL. A
   * missing file is written, except in CI. With `TESSERA_UPDATE_SNAPSHOTS=1`, any is.
   */
  matchSnapshot(name: string | URL, options?: SnapshotOptions): void;
  /** The screen as an SVG picture. */
  screenshot(): string;
  title(): string;
  /** What the app has last copied through the terminal. */
  clipboard(): string;
  /** Each write that the app has made, as it was. */
  writes(): string[];
  /** How many timers the app has on its clock. An idle app has none. */
  pendingTimers(): number;
}
