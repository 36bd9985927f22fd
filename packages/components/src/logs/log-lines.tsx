import {
  Canvas,
  type MouseHandlers,
  type Surface,
  type TextStyle,
  useIsScreenReaderEnabled,
  useTextWidth,
} from '@tessera/react';
import type { ReactNode } from 'react';
import { SELECTION_MARK } from '../widget/marks.js';
import type { LogEntry } from './log-entry.js';
import type { LogFilter } from './log-filter.js';
import type { LogStyles } from './use-log-styles.js';

interface LogLinesProps {
  readonly entries: readonly LogEntry[];
  /** The row of the selected line, which may be out of view. */
  readonly selected: number;
  readonly styles: LogStyles;
  readonly filter: LogFilter | undefined;
  readonly formatTime: (time: number) => string;
  /** The columns that the messages are scrolled by. */
  readonly left: number;
  readonly handlersOf: (row: number) => MouseHandlers;
}

export const MARK_WIDTH = 2;
const LEVEL_WIDTH = 6;

/** The lines in view. In a flood all of them are new at every frame, so they are painted, and not elements. */
export function LogLines(props: LogLinesProps): ReactNode {
  const { entries, selected, styles, filter, formatTime, left } = props;
  const widthOf = useTextWidth();

  const paintLine = (surface: Surface, y: number): void => {
    const entry = entries[y];
    const base = y === selected ? styles.selected : undefined;
    const put = (x: number, text: string, style: TextStyle | undefined): void =>
      surface.text(x, y, text, { maxColumns: surface.width - x, ...base, ...style });
    const time = entry.time === undefined ? '' : `${formatTime(entry.time)} `;
    const levelX = MARK_WIDTH + widthOf(time);
    const messageX = levelX + (entry.level ? LEVEL_WIDTH : 0);
    if (base?.backgroundColor || base?.inverse) put(0, ' '.repeat(surface.width), undefined);

    const { text, ranges } = filter?.explain?.(entry) ?? { text: entry.message, ranges: [] };
    let [x, done] = [messageX - left, 0];
    for (const [start, end] of ranges) {
      if (x >= surface.width) break;
      const [before, match] = [text.slice(done, start), text.slice(start, end)];
      put(x, before, styles.message);
      x += widthOf(before);
      put(x, match, { ...styles.message, ...styles.match });
      x += widthOf(match);
      done = end;
    }
    put(x, text.slice(done), styles.message);

    // These come last, to cover what has been scrolled under them.
    const mark = (base ? SELECTION_MARK : '').padEnd(MARK_WIDTH);
    surface.text(0, y, mark, { selectable: false, ...base, ...styles.mark });
    if (time) put(MARK_WIDTH, time, styles.time);
    if (entry.level) put(levelX, entry.level.toUpperCase().padEnd(LEVEL_WIDTH), styles[entry.level]);
  };
  const paint = (surface: Surface): void => {
    const { y, height } = surface.visible;
    for (let row = y; row < Math.min(y + height, entries.length); row++) paintLine(surface, row);
  };

  const speak = ({ time, level, message }: LogEntry, row: number): string =>
    [row === selected && '(selected)', time !== undefined && formatTime(time), level, message]
      .filter(Boolean)
      .join(' ');
  return (
    <Canvas
      paint={paint}
      height={entries.length}
      aria-label={useIsScreenReaderEnabled() ? entries.map(speak).join('\n') : undefined}
      onMouseDown={(event) => props.handlersOf(event.localY).onMouseDown?.(event)}
      onDoubleClick={(event) => props.handlersOf(event.localY).onDoubleClick?.(event)}
    />
  );
}
