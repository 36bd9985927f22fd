import type { WidgetProps } from '../../widget/use-widget.js';

/** The days from `start` to `end`, both included. Each is a string such as `'2026-03-29'`. */
export interface DateRange {
  readonly start: string;
  readonly end: string;
}

export type DatePickerPart =
  | 'focusMark'
  | 'field'
  | 'placeholder'
  | 'selection'
  | 'error'
  | 'calendar'
  | 'title'
  | 'arrow'
  | 'weekday'
  | 'day'
  | 'today'
  | 'inRange'
  | 'checked'
  | 'selected'
  | 'disabled';

interface CommonProps<Value> extends WidgetProps<DatePickerPart> {
  /** What is chosen, if you control it. `null` is nothing. */
  readonly value?: Value | null;
  /** What is chosen at first, if you do not. @default nothing */
  readonly defaultValue?: Value | null;
  /** The user has typed or picked something within the limits, or has emptied the field, which gives `null`. */
  readonly onChange?: (value: Value | null) => void;
  /** The user has pressed Enter, and something is chosen. */
  readonly onSubmit?: (value: Value) => void;
  /** The first day that can be chosen. @default none */
  readonly min?: string;
  /** The last day that can be chosen. @default none */
  readonly max?: string;
  /** Says which other days cannot be chosen. A range may span them. @default none */
  readonly isDayDisabled?: (day: string) => boolean;
  /** The language tag that gives the names, the week and the order of typed numbers. @default the process's */
  readonly locale?: string;
  /** The day that a week starts on, from 1 for Monday to 7 (or 0) for Sunday. @default the locale's */
  readonly firstDayOfWeek?: number;
  /** The day that is underlined, and that an empty calendar opens on. @default today in the process's time zone */
  readonly today?: string;
  /** Whether the calendar stands below the field, opens from it, or is left out. @default 'inline' */
  readonly calendar?: 'inline' | 'popup' | 'none';
  /** Shown while the field is empty. @default the locale's pattern, such as `dd.mm.yyyy` */
  readonly placeholder?: string;
}

interface OneDayProps extends CommonProps<string> {
  /** The value is a `DateRange` instead of one day. @default false */
  readonly range?: false;
}

interface RangeProps extends CommonProps<DateRange> {
  /** The value is a `DateRange` instead of one day. @default false */
  readonly range: true;
}

/** The props of `DatePicker`. A day is a string such as `'2026-03-29'`. */
export type DatePickerProps = OneDayProps | RangeProps;

/** The same props, as the widget itself sees them. */
export type EitherProps = CommonProps<string | DateRange> & { readonly range?: boolean };
