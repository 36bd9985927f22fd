import type { DOMElement, Style, TextStyle } from '@tessera/react';
import { usePartStyles, useTheme } from '@tessera/theme';
import type { RefObject } from 'react';
import { MATCH } from '../search/matching/highlight.js';
import { selectedStyleOf } from '../widget/selected-style.js';
import type { LogLevel } from './log-entry.js';

/** The parts of a `LogView`'s line. */
export type LogLinePart = LogLevel | 'selected' | 'mark' | 'time' | 'message' | 'match';

export type LogStyles = Readonly<Record<LogLinePart, TextStyle>>;

const PARTS = {
  trace: { color: 'text.muted' },
  debug: { color: 'accent.tertiary' },
  info: { color: 'info' },
  warn: { color: 'warning' },
  error: { color: 'error', bold: true },
  mark: {},
  time: { color: 'text.muted' },
  message: {},
  match: MATCH,
};

/** The style of each part: its default, under the stylesheets', under the `styles` prop. */
export function useLogStyles(
  root: RefObject<DOMElement | null>,
  styles: Partial<Record<LogLinePart, Style>> | undefined,
  isFocused: boolean,
): LogStyles {
  const selected = selectedStyleOf(useTheme(), isFocused);
  return usePartStyles<LogLinePart>(root, { ...PARTS, selected }, styles);
}
