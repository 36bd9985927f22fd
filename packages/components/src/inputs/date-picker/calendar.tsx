import {
  Box,
  type BoxProps,
  type DOMElement,
  type KeyAction,
  Text,
  useBoxMetrics,
  useFocusWithin,
  useKeymap,
  useTextWidth,
} from '@tessera/react';
import { addDays, addMonths, type DayFormat, daysInMonth, placeInWeek, startOfMonth } from '@tessera/support';
import { useTheme } from '@tessera/theme';
import { type ReactNode, type RefObject, useMemo, useState } from 'react';
import { SELECTION_MARK } from '../../widget/marks.js';
import { selectedStyleOf } from '../../widget/selected-style.js';
import type { Widget } from '../../widget/use-widget.js';
import type { DatePickerPart } from './date-picker-props.js';
import { clampDay, type DayLimits, isAllowed } from './day-limits.js';
import { weekdayNames } from './weekday-names.js';

interface CalendarProps extends Pick<BoxProps, 'autoFocus' | 'onKeyDown'> {
  readonly ref: RefObject<DOMElement | null>;
  /** None, one, or the ends of a range. */
  readonly chosen: readonly string[];
  readonly isRange: boolean;
  readonly onChoose: (days: readonly string[], isSubmit: boolean) => void;
  readonly today: string;
  readonly limits: DayLimits;
  readonly format: DayFormat;
  readonly firstWeekday: number;
  readonly part: Widget<DatePickerPart>['part'];
}

/** Two digits between two marks. */
const DAY_WIDTH = 4;
const CALENDAR_WIDTH = 7 * DAY_WIDTH;
/** Where a week of those does not fit, a day has only the mark before it. */
const NARROW_DAY_WIDTH = 3;
/** The most that a month touches. All months get as many rows, so that nothing below them moves. */
const WEEKS = [0, 1, 2, 3, 4, 5];
const COLUMNS = [...WEEKS, 6];

/** The month around a cursor. */
export function Calendar(props: CalendarProps): ReactNode {
  const { ref, chosen, isRange, onChoose, today, limits, format, firstWeekday, part, ...box } = props;
  const isFocused = useFocusWithin(ref);
  const theme = useTheme();
  const widthOf = useTextWidth();
  const { width, hasMeasured } = useBoxMetrics(ref);
  const isNarrow = hasMeasured && width < CALENDAR_WIDTH;
  const dayWidth = isNarrow ? NARROW_DAY_WIDTH : DAY_WIDTH;
  const headings = useMemo(
    () => weekdayNames(format, firstWeekday, dayWidth - 1, widthOf),
    [format, firstWeekday, dayWidth, widthOf],
  );

  // `anchor` is the first end of a range, while the second is being picked.
  const [state, setState] = useState<{ chosen: readonly string[]; cursor: string; anchor?: string }>({
    chosen,
    cursor: chosen[0] ?? today,
  });
  if (state.chosen.join() !== chosen.join()) {
    const changed = chosen.find((day, index) => day !== state.chosen[index]);
    setState({ chosen, cursor: chosen.includes(state.cursor) ? state.cursor : (changed ?? state.cursor) });
  }
  const cursor = clampDay(state.cursor, limits);
  const anchor = isRange && state.anchor && isAllowed(state.anchor, limits) ? state.anchor : undefined;
  const moveTo = (day: string): void => setState((last) => ({ ...last, cursor: clampDay(day, limits) }));
  const dropAnchor = (): void => setState((last) => ({ ...last, anchor: undefined }));
  const choose = (day: string, isSubmit = false): void => {
    if (!isAllowed(day, limits)) return;
    const isFirstEnd = isRange && anchor === undefined;
    setState({ ...state, cursor: day, anchor: isFirstEnd ? day : undefined });
    if (!isFirstEnd) onChoose(anchor ? [anchor, day].sort() : [day], isSubmit);
  };

  const move = (keys: KeyAction['keys'], description: string, day: string): KeyAction => ({
    keys,
    description,
    run: () => moveTo(day),
  });
  const inWeek = placeInWeek(cursor, firstWeekday);
  useKeymap(
    {
      'datePicker.accept': { keys: 'enter', label: 'choose', run: () => choose(cursor, true) },
      'datePicker.choose': { keys: 'space', label: 'mark', run: () => choose(cursor) },
      'datePicker.cancelRange': { keys: 'escape', label: 'cancel range', enabled: !!anchor, run: dropAnchor },
      'datePicker.previousDay': move(['left', 'h'], 'previous day', addDays(cursor, -1)),
      'datePicker.nextDay': move(['right', 'l'], 'next day', addDays(cursor, 1)),
      'datePicker.previousWeek': move(['up', 'k'], 'previous week', addDays(cursor, -7)),
      'datePicker.nextWeek': move(['down', 'j'], 'next week', addDays(cursor, 7)),
      'datePicker.previousMonth': move(['pageup', '['], 'previous month', addMonths(cursor, -1)),
      'datePicker.nextMonth': move(['pagedown', ']'], 'next month', addMonths(cursor, 1)),
      'datePicker.previousYear': move(['shift+pageup', '{'], 'previous year', addMonths(cursor, -12)),
      'datePicker.nextYear': move(['shift+pagedown', '}'], 'next year', addMonths(cursor, 12)),
      'datePicker.weekStart': move('home', 'start of week', addDays(cursor, -inWeek)),
      'datePicker.weekEnd': move('end', 'end of week', addDays(cursor, 6 - inWeek)),
      'datePicker.today': move('t', 'today', today),
    },
    { within: ref },
  );

  const first = startOfMonth(cursor);
  const [blanks, length] = [placeInWeek(first, firstWeekday), daysInMonth(first)];
  const [start, end = start] = anchor ? [anchor, cursor].sort() : chosen;
  const renderDay = (place: number): ReactNode => {
    const date = place - blanks + 1;
    if (date < 1 || date > length) return <Box key={place} width={dayWidth} flexShrink={0} />;
    const day = addDays(first, date - 1);
    const [isChecked, isInRange] = [day === start || day === end, day > start && day < end];
    const [isSelected, isOff] = [isFocused && day === cursor, !isAllowed(day, limits)];
    const look = part(
      [
        'day',
        day === today && 'today',
        isInRange && 'inRange',
        isChecked && 'checked',
        isSelected && 'selected',
        isOff && 'disabled',
      ],
      {
        width: dayWidth,
        flexShrink: 0,
        ...((isChecked || isInRange) && { color: 'accent.primary', bold: isChecked }),
        ...(isSelected && selectedStyleOf(theme)),
        ...(isOff && { dimColor: true }),
      },
    );
    const filler = isInRange || isChecked ? '·' : ' ';
    const [opening, after] = isNarrow
      ? [isChecked ? '*' : filler, '']
      : [day === start ? '[' : filler, day === end ? ']' : filler];
    const before = isSelected ? SELECTION_MARK : opening;
    return (
      <Text
        key={place}
        {...look}
        onClick={() => choose(day)}
        onMouseEnter={anchor && !isOff ? () => moveTo(day) : undefined}
      >
        {before}
        {date < 10 && ' '}
        <Text underline={day === today || undefined} strikethrough={isOff || undefined}>
          {date}
        </Text>
        {after}
      </Text>
    );
  };
  const arrow = (glyph: string, months: number): ReactNode => {
    const day = clampDay(addMonths(cursor, months), limits);
    const look = part('arrow', { color: 'text.muted', dimColor: startOfMonth(day) === first, flexShrink: 0 });
    return <Text {...look} onMouseDown={({ button }) => button === 'left' && moveTo(day)}>{` ${glyph} `}</Text>;
  };
  const spoken = (day: string): string => format.name(day, { dateStyle: 'full' });

  return (
    <Box
      {...box}
      {...part('calendar', {
        flexDirection: 'column',
        width: CALENDAR_WIDTH,
        maxWidth: '100%',
        flexShrink: 0,
        selectable: false,
      })}
      ref={ref}
      focusable
      aria-role="grid"
      aria-label={anchor ? `${spoken(anchor)} – ${spoken(cursor)}` : spoken(cursor)}
      aria-state={{ checked: chosen.includes(cursor), disabled: !isAllowed(cursor, limits) }}
      onBlur={dropAnchor}
      onWheel={(event) => {
        // Without the focus, the wheel is meant for the page that the pointer happens to be over.
        if (!isFocused || event.deltaY === 0) return;
        event.stopPropagation();
        moveTo(addMonths(cursor, Math.sign(event.deltaY)));
      }}
    >
      <Box justifyContent="space-between" maxWidth={7 * dayWidth}>
        {arrow('◂', -1)}
        <Text {...part('title', { bold: true, wrap: 'truncate' })}>
          {format.name(first, { year: 'numeric', month: 'long' })}
        </Text>
        {arrow('▸', 1)}
      </Box>
      <Box>
        {COLUMNS.map((column) => (
          <Text key={column} {...part('weekday', { color: 'text.muted', width: dayWidth, flexShrink: 0 })}>
            {' '.repeat(Math.max(0, dayWidth - 1 - widthOf(headings[column])))}
            {headings[column]}
          </Text>
        ))}
      </Box>
      {WEEKS.map((week) => (
        <Box key={week} height={1}>
          {COLUMNS.map((column) => renderDay(week * 7 + column))}
        </Box>
      ))}
    </Box>
  );
}
