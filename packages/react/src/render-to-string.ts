import { EventEmitter } from 'node:events';
import { type AmbiguousWidth, type ColorDepth, detectCapabilities, type OutputStream } from '@tessera/engine';
import type { ReactNode } from 'react';
import { App } from './app/app.js';
import { resolveSettings } from './app/options.js';

/** The options of `renderToString`. */
export interface RenderToStringOptions {
  /** The width to lay out in. @default 80 */
  readonly columns?: number;
  /** How much colour the string has. @default what suits process.stdout */
  readonly colorDepth?: ColorDepth;
  /** The columns that characters of ambiguous width take. @default 1 */
  readonly ambiguousWidth?: AmbiguousWidth;
}

const streamTo = (write: (text: string) => void, columns?: number): OutputStream & NodeJS.ReadableStream =>
  Object.assign(new EventEmitter(), { columns, write }) as never;

/**
 * The first frame of an element, after its `Static` output, as a string. Nothing is written or read, and an error in
 * rendering is thrown.
 */
export function renderToString(element: ReactNode, options: RenderToStringOptions = {}): string {
  const {
    columns = 80,
    colorDepth = detectCapabilities(process.env, Boolean(process.stdout.isTTY)).colorDepth,
    ambiguousWidth,
  } = options;
  let frame = '';
  const silence = streamTo(() => {});
  const stdout = streamTo((text) => {
    frame = text;
  }, columns);
  const app = new App(
    resolveSettings({ stdout, stdin: silence, stderr: silence, debug: true, env: {}, colorDepth, ambiguousWidth }),
  );
  app.instance.rerender(element);
  // Finished output ends its last line, which a string that has nothing after it does not need.
  const first = app.tree.height === 0 ? frame.replace(/\n$/, '') : frame;
  app.instance.unmount();
  app.shutdown.finishNow();
  if (app.shutdown.crash) throw app.shutdown.crash.value;
  return first;
}
