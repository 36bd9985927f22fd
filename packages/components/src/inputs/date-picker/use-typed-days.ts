import type { DOMElement } from '@tessera/react';
import { type DayFormat, type DayReading, isDay } from '@tessera/support';
import { type RefObject, useRef, useState } from 'react';
import { useDraft } from '../../forms/drafts.js';
import { complaintAbout, type DayLimits } from './day-limits.js';

interface TypedDaysOptions {
  /** None, one, or the ends of a range. They come from the app, so they may be no days at all. */
  readonly days: readonly string[];
  readonly count: number;
  readonly onChange: (days: readonly string[]) => void;
  readonly format: DayFormat;
  readonly limits: DayLimits;
  readonly field: RefObject<DOMElement | null>;
  readonly isDisabled: boolean;
}

interface TypedDays {
  readonly text: string;
  /** The complaint to show. */
  readonly complaint: string | undefined;
  readonly type: (text: string) => void;
  /** Makes the text and the value agree. It gives nothing if the text cannot become the value. */
  readonly commit: () => readonly string[] | undefined;
  /** Replaces both the text and the value. */
  readonly settle: (days: readonly string[]) => void;
}

/** The text of a date field, which may be ahead of its value. */
export function useTypedDays({
  days,
  count,
  onChange,
  format,
  limits,
  field,
  isDisabled,
}: TypedDaysOptions): TypedDays {
  // Text such as `2026-0` stands for as long as the value does that it was typed over.
  const [draft, setDraft] = useState<{ text: string; over: string; format: DayFormat; isRefused?: boolean }>();
  if (draft && (draft.over !== days.join() || draft.format.pattern !== format.pattern)) setDraft(undefined);

  const check = (reading: DayReading): DayReading => {
    const complaint = complaintAbout(reading.days, limits, format);
    return complaint ? { ...reading, days: [], complaint } : reading;
  };
  const given: DayReading = days.every(isDay) ? { days } : { days: [], complaint: 'Not a day' };
  const reading = check(draft ? format.read(draft.text, count) : given);

  const settle = (next: readonly string[]): void => {
    setDraft(undefined);
    onChange(next);
  };
  const commit = (): readonly string[] | undefined => {
    if (reading.complaint) {
      if (draft) setDraft({ ...draft, isRefused: true });
      return undefined;
    }
    if (draft) settle(reading.days);
    return reading.days;
  };
  // A submit may follow a reset before the next render.
  const discarded = useRef<typeof draft>(undefined);
  useDraft({
    element: field,
    complaint: reading.complaint,
    settle: () => (draft && draft === discarded.current) || commit() !== undefined || isDisabled,
    discard(): void {
      discarded.current = draft;
      setDraft(undefined);
    },
  });

  return {
    text: draft?.text ?? days.map((day) => (isDay(day) ? format.write(day) : String(day))).join(' – '),
    complaint: reading.isUnfinished && !draft?.isRefused ? undefined : reading.complaint,
    type(text: string): void {
      const typed = check(format.read(text, count));
      const next = typed.complaint || typed.isUnfinished ? days : typed.days;
      setDraft({ text, over: next.join(), format });
      onChange(next);
    },
    commit,
    settle,
  };
}
