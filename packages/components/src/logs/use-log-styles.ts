import type { DOMElement, Style, TextStyle } from '@tessera/react';
import { usePartStyle, useTheme } from '@tessera/theme';
import type { RefObject } from 'react';
import type { LogLevel } from './log-entry.js';

/** The parts of a `LogView`'s line. */
export type LogLinePart = LogLevel | 'selected' | 'mark' | 'time' | 'message' | 'match';

export type LogStyles = Readonly<Record<LogLinePart, TextStyle>>;

/** The style of each part: its default, under the stylesheets', under the `styles` prop. */
export function useLogStyles(
  root: RefObject<DOMElement | null>,
  styles: Partial<Record<LogLinePart, Style>> | undefined,
  isFocused: boolean,
): LogStyles {
  const usePart = (name: LogLinePart, defaults?: TextStyle): TextStyle => ({
    ...defaults,
    ...usePartStyle(root, name),
    ...styles?.[name],
  });
  return {
    trace: usePart('trace', { color: 'text.muted' }),
    debug: usePart('debug', { color: 'accent.tertiary' }),
    info: usePart('info', { color: 'info' }),
    warn: usePart('warn', { color: 'warning' }),
    error: usePart('error', { color: 'error', bold: true }),
    selected: usePart('selected', useTheme().style(isFocused ? 'active_selected' : 'selected')),
    mark: usePart('mark'),
    time: usePart('time', { color: 'text.muted' }),
    message: usePart('message'),
    match: usePart('match', { color: 'warning', underline: true }),
  };
}
