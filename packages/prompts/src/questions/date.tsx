import {
  type Answer,
  Calendar,
  complaintAboutDays,
  type DayLimits,
  LineField,
  oneLine,
  type Question,
  type TextFieldControls,
  useAnswer,
  useWidget,
} from '@tessera/components/prompt-kit';
import { Box, type DOMElement, useKeymap } from '@tessera/react';
import { checkDay, DayFormat, FIRST_DAY, LAST_DAY, localDay } from '@tessera/support';
import { type ReactNode, useRef, useState } from 'react';
import type { DatePromptOptions } from '../prompt-options.js';

interface Days {
  readonly format: DayFormat;
  readonly limits: DayLimits;
}

function read(text: string, { format, limits }: Days): Answer<string> {
  const { days, complaint = complaintAboutDays(days, limits, format) } = format.read(text);
  if (complaint || days.length === 0) throw new Error(complaint ?? `Use ${format.pattern}`);
  // In words, so that a day and a month that were mixed up show.
  return { value: days[0], text: format.name(days[0], { dateStyle: 'long' }) };
}

function DateView({ start, ...days }: Days & { start: string | undefined }): ReactNode {
  const { format, limits } = days;
  const { submit } = useAnswer<string>();
  const [text, setText] = useState(start ? format.write(start) : '');
  const [field, grid] = [useRef<DOMElement>(null), useRef<DOMElement>(null)];
  const controls = useRef<TextFieldControls>(null);
  const { root, part } = useWidget<string>('DatePicker', { flexDirection: 'column', alignItems: 'flex-start' });
  useKeymap(
    { 'datePicker.open': { keys: ['down', 'tab'], label: 'calendar', run: () => grid.current?.focus() } },
    { within: field, beforeInput: true },
  );
  return (
    <Box {...root}>
      <LineField
        ref={field}
        controlsRef={controls}
        placeholder={format.pattern}
        value={text}
        onChange={setText}
        onSubmit={() => submit(() => read(text, days))}
      />
      <Calendar
        ref={grid}
        {...{ limits, format, part }}
        autoFocus={false}
        chosen={format.read(text).days}
        isRange={false}
        today={localDay()}
        firstWeekday={format.firstWeekday}
        onChoose={([day], isSubmit) => {
          setText(format.write(day));
          if (isSubmit) submit(() => read(day, days));
        }}
        onKeyDown={(key) => {
          if (!/^\d$/.test(key.text)) return;
          key.stopPropagation();
          setText(key.text);
          field.current?.focus();
        }}
      />
    </Box>
  );
}

export function dateQuestion(message: string, options: DatePromptOptions): Question<string> {
  const { defaultValue, validate, min = FIRST_DAY, max = LAST_DAY, isDayDisabled, locale } = options;
  for (const [name, day] of Object.entries({ min, max, defaultValue })) checkDay(`The ${name} of "${message}"`, day);
  if (min > max) throw new RangeError(`"${message}" has no answer, as min is ${min} and max is ${max}.`);
  const days = { format: new DayFormat(locale), limits: { min, max, isDayDisabled } };
  const readLine = (line: string): Answer<string> => {
    // Whoever has written the line has not seen in which order this machine reads a day and a month.
    if (locale === undefined && !/^\s*\d{4}\D/.test(line)) throw new Error('Use yyyy-mm-dd');
    return read(line, days);
  };
  return {
    kind: 'date',
    message,
    validate,
    defaultValue,
    view: (earlier) => <DateView {...days} start={earlier?.value ?? defaultValue} />,
    fromPipe: oneLine(readLine, defaultValue !== undefined && (() => read(defaultValue, days))),
  };
}
