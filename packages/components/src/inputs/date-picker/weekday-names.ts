import { splitGraphemes } from '@tessera/react';
import { addDays, type DayFormat } from '@tessera/support';

const A_SUNDAY = '2023-01-01';

/** The headings of a calendar's columns: the locale's short names, cut to fit if they still differ then. */
export function weekdayNames(
  format: DayFormat,
  firstWeekday: number,
  maxWidth: number,
  widthOf: (text: string) => number,
): string[] {
  const named = (weekday: 'short' | 'narrow'): string[] =>
    Array.from({ length: 7 }, (_, column) => {
      const letters = [
        ...splitGraphemes(format.name(addDays(A_SUNDAY, firstWeekday + column), { weekday }).replace(/\.$/, '')),
      ];
      while (widthOf(letters.join('')) > maxWidth) letters.pop();
      return letters.join('');
    });
  const short = named('short');
  return new Set(short).size === 7 ? short : named('narrow');
}
