import { Box, Text, useKeymap, useTextWidth } from '@tessera/react';
import { type ReactNode, useMemo, useState } from 'react';
import { emptyState } from '../collections/row-parts.js';
import { fillParent } from '../sizing/fill-parent.js';
import { RowViewport, type RowViewportProps } from '../viewport/row-viewport.js';
import { mapRanges } from '../viewport/use-held-items.js';
import { scrollStateOf, useScrollProps } from '../viewport/use-scroll-props.js';
import { useCollectionStyle } from '../viewport/use-scroller-style.js';
import { useControlled } from '../widget/use-controlled.js';
import { useWidget, type WidgetProps } from '../widget/use-widget.js';
import type { LogBuffer } from './log-buffer.js';
import { createLogFilter, type LogFilterProps } from './log-filter.js';
import { LogLines, MARK_WIDTH } from './log-lines.js';
import { useLogLines } from './use-log-lines.js';
import { type LogPositionProps, useLogPosition } from './use-log-position.js';
import { type LogLinePart, useLogStyles } from './use-log-styles.js';

/** The props of `LogView`. */
export interface LogViewProps extends WidgetProps<LogLinePart | 'status' | 'empty'>, LogFilterProps, LogPositionProps {
  /** The lines to show. */
  readonly buffer: LogBuffer;
  /** Whether it holds the lines that it has and takes no new ones, if you keep that. The buffer goes on. */
  readonly paused?: boolean;
  /** @default false */
  readonly defaultPaused?: boolean;
  /** The user has paused or resumed it. */
  readonly onPausedChange?: (paused: boolean) => void;
  /** Writes the `time` of the lines that have one. @default the local time, as 14:05:09 */
  readonly formatTime?: (time: number) => string;
  /** Whether a last row says if it follows or is paused, and counts the lines. @default true */
  readonly showStatus?: boolean;
  /** Whether a scrollbar shows while not all the lines fit, or its props. @default true */
  readonly scrollbar?: RowViewportProps['scrollbar'];
  /** Shows while there are no lines. @default 'No lines yet', or 'No matches' */
  readonly empty?: ReactNode;
}

const SIDEWAYS_STEP = 8;

const localTime = (time: number): string =>
  Number.isFinite(time) ? new Date(time).toTimeString().slice(0, 8) : '--:--:--';
const inDigits = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

/** The lines of a `LogBuffer` as they come, with levels and a filter. It draws once a frame, however fast they do. */
export function LogView(props: LogViewProps): ReactNode {
  const { buffer, formatTime = localTime, showStatus = true, scrollbar, empty, ...others } = props;
  const { query, queryMode, caseSensitive, minLevel, paused, defaultPaused, onPausedChange, ...more } = others;
  const { follow, defaultFollow, onFollowChange, onSelect, onHighlight, onActivate, ...rest } = more;
  const { root, ref, part, isFocused } = useWidget('LogView', rest, {
    focusable: true,
    'aria-role': 'log',
  });
  const frame = useCollectionStyle(isFocused, rest, scrollbar);
  const [isPaused, setPaused] = useControlled(paused, defaultPaused ?? false, onPausedChange);
  const filter = useMemo(
    () => createLogFilter({ query, queryMode, caseSensitive, minLevel }),
    [query, queryMode, caseSensitive, minLevel],
  );
  const { matches, length, waiting } = useLogLines(buffer, filter, isPaused);
  const { rows, selection, isFollowing, entryAt } = useLogPosition(props, matches, ref);

  const [left, setLeft] = useState(0);
  useScrollProps(props, scrollStateOf(rows, left, setLeft));
  const widthOf = useTextWidth();
  const scrollRight = (): void => {
    const next = left + SIDEWAYS_STEP;
    if (mapRanges([{ start: rows.top, end: rows.end }], entryAt).some(({ message }) => widthOf(message) > next))
      setLeft(next);
  };
  useKeymap(
    {
      'logView.pause': { keys: ['space', 'p'], label: isPaused ? 'resume' : 'pause', run: () => setPaused(!isPaused) },
      'logView.left': {
        keys: ['left', 'h'],
        description: 'scroll left',
        run: () => setLeft(Math.max(0, left - SIDEWAYS_STEP)),
      },
      'logView.right': { keys: ['right', 'l'], description: 'scroll right', run: scrollRight },
    },
    { within: ref },
  );

  const styles = useLogStyles(ref, rest.styles, isFocused);
  const nothing = empty ?? (length === 0 ? 'No lines yet' : matches.isDone ? 'No matches' : 'Searching…');
  const status = [
    isPaused ? 'Paused' : isFollowing && 'Following',
    `${filter ? `${inDigits(rows.count)} of ` : ''}${inDigits(length)} ${length === 1 ? 'line' : 'lines'}`,
    waiting > 0 && `${inDigits(waiting)} new`,
  ];
  return (
    <Box {...root} defaultStyle={{ ...frame, ...fillParent(rest), ...root.defaultStyle }}>
      {rows.count === 0 && emptyState(nothing, MARK_WIDTH, part)}
      <RowViewport rows={rows} focused={isFocused} scrollbar={scrollbar}>
        {(index, range) =>
          index === range.start && (
            <LogLines
              entries={mapRanges([range], entryAt)}
              {...{ styles, filter, formatTime, left }}
              selected={isFocused || !isFollowing ? selection.index - index : -1}
              handlersOf={(row) => selection.itemHandlers(index + row)}
            />
          )
        }
      </RowViewport>
      {showStatus && (
        <Text
          {...part('status', { color: isPaused ? 'warning' : 'text.muted', wrap: 'truncate', marginLeft: MARK_WIDTH })}
        >
          {status.filter(Boolean).join(' · ')}
        </Text>
      )}
    </Box>
  );
}
