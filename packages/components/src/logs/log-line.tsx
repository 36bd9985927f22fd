import { Box, type MouseHandlers, Text, type TextStyle } from '@tessera/react';
import type { ReactNode } from 'react';
import { highlight } from '../data/highlight.js';
import { FOCUS_MARK, type Widget } from '../models/use-widget.js';
import type { LogEntry, LogLevel } from './log-entry.js';
import type { LogFilter } from './log-filter.js';

/** The parts of a `LogView`'s line. */
export type LogLinePart = LogLevel | 'line' | 'selected' | 'mark' | 'time' | 'message' | 'match';

interface LogLineProps extends MouseHandlers {
  readonly entry: LogEntry;
  readonly part: Widget<LogLinePart>['part'];
  readonly filter: LogFilter | undefined;
  /** Given only to the selected line. */
  readonly selectedStyle: TextStyle | undefined;
  readonly formatTime: (time: number) => string;
  /** The columns that the message is scrolled by. */
  readonly left: number;
}

const LEVELS: Readonly<Record<LogLevel, TextStyle>> = {
  trace: { color: 'text.muted' },
  debug: { color: 'accent.tertiary' },
  info: { color: 'info' },
  warn: { color: 'warning' },
  error: { color: 'error', bold: true },
};

/** One line of a log: its time, level and message. */
export function LogLine({
  entry,
  part,
  filter,
  selectedStyle,
  formatTime,
  left,
  ...handlers
}: LogLineProps): ReactNode {
  const { level, time } = entry;
  const found = filter?.explain?.(entry);
  const isSelected = selectedStyle !== undefined;
  return (
    <Box
      {...part(['line', isSelected && 'selected'], selectedStyle)}
      {...handlers}
      height={1}
      flexShrink={0}
      aria-role="listitem"
      aria-state={{ selected: isSelected }}
    >
      <Text {...part('mark')} width={2} flexShrink={0} selectable={false} aria-hidden>
        {isSelected && FOCUS_MARK}
      </Text>
      <Text flexShrink={0}>
        {time !== undefined && <Text {...part('time', { color: 'text.muted' })}>{formatTime(time)} </Text>}
        {level && <Text {...part(level, LEVELS[level])}>{level.toUpperCase().padEnd(5)} </Text>}
      </Text>
      <Box flexGrow={1} flexBasis={0} overflow="hidden">
        <Text {...part('message')} wrap="truncate" marginLeft={-left}>
          {found
            ? highlight(
                found.text,
                found.ranges,
                part('match', { color: 'accent.primary', bold: true, underline: true }),
              )
            : entry.message}
        </Text>
      </Box>
    </Box>
  );
}
