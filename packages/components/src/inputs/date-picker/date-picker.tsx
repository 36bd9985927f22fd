import { Box, type DOMElement, Text, useFocusWithin, useKeymap, useTextWidth } from '@tessera/react';
import { checkDay, DayFormat, FIRST_DAY, isDay, LAST_DAY, localDay } from '@tessera/support';
import { type ReactNode, useMemo, useRef, useState } from 'react';
import { STATUS_MARKS } from '../../feedback/status.js';
import { Popover } from '../../overlays/popover.js';
import { FocusMark } from '../../widget/focus-mark.js';
import { useControlled } from '../../widget/use-controlled.js';
import { useWidget } from '../../widget/use-widget.js';
import { LineInput } from '../text-input/text-input.js';
import { Calendar } from './calendar.js';
import type { DatePickerProps, DateRange, EitherProps } from './date-picker-props.js';
import type { DayLimits } from './day-limits.js';
import { useTypedDays } from './use-typed-days.js';

type Value = string | DateRange;

const toDays = (value: Value | null, isRange: boolean): string[] =>
  !value ? [] : isRange ? [(value as DateRange).start, (value as DateRange).end] : [value as string];

const toValue = ([start, end]: readonly string[]): Value => (end === undefined ? start : { start, end });

function checkProps({ min, max, today, firstDayOfWeek: first }: EitherProps): void {
  for (const [name, day] of Object.entries({ min, max, today })) checkDay(`DatePicker's ${name}`, day);
  if (min && max && min > max) throw new RangeError(`DatePicker's min (${min}) is after its max (${max})`);
  if (first !== undefined && !(Number.isInteger(first) && first >= 0 && first <= 7)) {
    throw new RangeError(`DatePicker's firstDayOfWeek must be from 1 for Monday to 7 for Sunday, but it is ${first}`);
  }
}

/** A day or a range of days, to type or to pick from a calendar. */
export function DatePicker(props: DatePickerProps): ReactNode {
  checkProps(props as EitherProps);
  const {
    value,
    defaultValue,
    onChange,
    onSubmit,
    range = false,
    calendar = 'inline',
    ...others
  } = props as EitherProps;
  const { min = FIRST_DAY, max = LAST_DAY, isDayDisabled, locale, firstDayOfWeek, today, ...more } = others;
  const { placeholder, autoFocus, ...rest } = more;
  const limits: DayLimits = { min, max, isDayDisabled };
  const format = useMemo(() => new DayFormat(locale), [locale]);
  const field = useRef<DOMElement>(null);
  const grid = useRef<DOMElement>(null);
  const isTyping = useFocusWithin(field);
  const [isOpen, setOpen] = useState(false);
  if (isOpen && (rest.disabled || calendar !== 'popup')) setOpen(false);
  const { root, part, isFocused } = useWidget('DatePicker', rest, {
    'aria-role': 'group',
    'aria-state': { disabled: rest.disabled },
    focusable: 'click',
    onFocus: ({ target, currentTarget }) => target === currentTarget && field.current?.focus(),
    defaultStyle: {
      flexDirection: 'column',
      alignSelf: 'flex-start',
      maxWidth: '100%',
      flexShrink: 0,
      overflow: 'hidden',
    },
  });

  const [held, hold] = useControlled<Value | null>(value, defaultValue ?? null, onChange);
  const days = toDays(held, range);
  const typed = useTypedDays({
    days,
    count: range ? 2 : 1,
    onChange: (next) => next.join() === days.join() || hold(next.length > 0 ? toValue(next) : null),
    format,
    limits,
    field,
    isDisabled: Boolean(rest.disabled),
  });

  const showCalendar = (): void => {
    typed.commit();
    if (calendar === 'popup') setOpen(true);
    else grid.current?.focus();
  };
  useKeymap(
    {
      'datePicker.open': {
        keys: ['down', 'alt+down'],
        label: 'calendar',
        enabled: calendar !== 'none',
        run: showCalendar,
      },
      'datePicker.submit': {
        keys: 'enter',
        label: 'submit',
        run: (): boolean => {
          const result = typed.commit();
          if (result === undefined) return true;
          if (result.length > 0) onSubmit?.(toValue(result));
          // A form around it submits on the same key, and has the settled value by then.
          return onSubmit !== undefined && result.length > 0;
        },
      },
    },
    { within: field },
  );

  const month = (
    <Calendar
      ref={grid}
      {...{ limits, format, part }}
      autoFocus={calendar === 'popup'}
      chosen={days.every(isDay) ? days : []}
      isRange={range}
      today={today ?? localDay()}
      firstWeekday={firstDayOfWeek ?? format.firstWeekday}
      onChoose={(next, isSubmit) => {
        typed.settle(next);
        setOpen(false);
        if (isSubmit && calendar === 'inline') onSubmit?.(toValue(next));
      }}
      onKeyDown={(key) => {
        // Whoever types a digit here is starting on a date.
        if (!/^\d$/.test(key.text)) return;
        key.stopPropagation();
        typed.type(key.text);
        setOpen(false);
        field.current?.focus();
      }}
    />
  );
  const pattern = range ? `${format.pattern} – ${format.pattern}` : format.pattern;
  const widthOf = useTextWidth();
  const complaint = typed.complaint && (
    <Text aria-role="alert" {...part('error', { color: 'error', wrap: 'truncate', marginLeft: 1 })}>
      {STATUS_MARKS.error} {typed.complaint}
    </Text>
  );
  const borderColor = typed.complaint ? 'error' : isFocused ? 'border.focused' : 'border.unfocused';
  return (
    <Box {...root} defaultStyle={{ borderColor, ...root.defaultStyle }}>
      <Box flexShrink={0}>
        <FocusMark isShown={isTyping} part={part} />
        <LineInput
          marksCuts
          {...part('field', {
            width: Math.max(...[pattern, placeholder ?? '', typed.text].map((text) => widthOf(text))) + 1,
          })}
          ref={field}
          autoFocus={autoFocus}
          styles={{ placeholder: rest.styles?.placeholder, selection: rest.styles?.selection }}
          aria-state={{ invalid: Boolean(typed.complaint) }}
          placeholder={placeholder ?? pattern}
          value={typed.text}
          onChange={typed.type}
          onBlur={typed.commit}
          // The field stops a paste before it reaches the root.
          onPaste={rest.onPaste}
        />
        {calendar === 'popup' && (
          <Text
            aria-hidden
            {...part('arrow', { color: isFocused ? 'accent.primary' : 'text.muted', flexShrink: 0 })}
            onClick={showCalendar}
          >
            {isOpen ? '▴' : '▾'}
          </Text>
        )}
        {calendar !== 'inline' && complaint}
      </Box>
      {calendar === 'inline' && (
        <>
          {/* The row is kept while it is empty, so that a complaint does not move the day that is about to be clicked. */}
          <Box height={1} flexShrink={0}>
            {complaint}
          </Box>
          {month}
        </>
      )}
      <Popover open={isOpen} modal anchor={field} onClose={() => setOpen(false)}>
        {month}
      </Popover>
    </Box>
  );
}
