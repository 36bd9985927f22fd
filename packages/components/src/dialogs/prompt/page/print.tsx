import { EventEmitter } from 'node:events';
import { measureText, render, renderToString, Text } from '@tessera/react';
import type { ReactNode } from 'react';
import type { PageOptions } from '../options.js';
import { Gap, PageRoot } from './margin.js';
import { type BlockKind, isTerminal, pageOf } from './page.js';

/** More than the margins and borders of any block. */
const SURROUNDINGS = 12;
const MIN_COLUMNS = 40;

/** A message as plain text. */
export const textOf = (message: ReactNode): string =>
  typeof message === 'string' ? message : renderToString(<Text>{message}</Text>, { colorDepth: 'none', columns: 1000 });

/**
 * Writes rows for good. It is an ordinary write, so an app that is running puts it above its frame. A pipe has no width
 * to wrap at, and there `text`, which is all the words of the rows, says how much room they need.
 */
export function printRows(rows: ReactNode, text: string, options: PageOptions): void {
  const { stdout = process.stdout, theme, env, colorDepth, asciiOnly, ambiguousWidth, isScreenReaderEnabled } = options;
  const isTTY = isTerminal(stdout);
  const relay = Object.assign(new EventEmitter(), {
    isTTY,
    columns: isTTY
      ? (stdout as NodeJS.WriteStream).columns
      : Math.max(MIN_COLUMNS, measureText(text, { ambiguousWidth }).width + SURROUNDINGS),
    write(chunk: string | Uint8Array, done?: () => void): boolean {
      stdout.write(chunk);
      done?.();
      return true;
    },
  }) as never;
  const look = { env, colorDepth, asciiOnly, ambiguousWidth, isScreenReaderEnabled };
  const app = render(<PageRoot options={{ theme }}>{rows}</PageRoot>, {
    ...look,
    stdout: relay,
    sameTerminalAs: stdout,
    stdin: new EventEmitter() as never,
    stderr: options.stderr,
    interactive: false,
    patchConsole: false,
  });
  app.unmount();
}

/** Adds a block to the page. `rows` is told whether the page has a line down its side. */
export function printBlock(
  kind: BlockKind,
  rows: (isOnRail: boolean) => ReactNode,
  text: string,
  options: PageOptions,
): void {
  const page = pageOf(options);
  const block = (
    <>
      {page.hasGapBefore(kind) && <Gap />}
      {rows(page.opening !== undefined)}
    </>
  );
  page.last = kind;
  page.trail.forget();
  printRows(block, text, page.complete(options));
}
