import { addDays, addMonths, daysInMonth, isDay, placeInWeek } from './calendar-day.js';
import { DayFormat } from './day-format.js';

test('days follow each other through leap years and the ends of the calendar', () => {
  expect([addDays('2024-02-28', 1), addDays('1900-02-28', 1), addDays('0099-12-31', 1)]).toEqual([
    '2024-02-29',
    '1900-03-01',
    '0100-01-01',
  ]);
  expect([addDays('0001-01-01', -1), addDays('9999-12-31', 1)]).toEqual(['0001-01-01', '9999-12-31']);
  expect([addMonths('2024-01-31', 1), addMonths('2024-02-29', -12), addMonths('9999-11-30', 5)]).toEqual([
    '2024-02-29',
    '2023-02-28',
    '9999-12-30',
  ]);
  expect([daysInMonth('9999-12-01'), placeInWeek('2026-03-29', 1), placeInWeek('2026-03-29', 7)]).toEqual([31, 6, 0]);
  expect(['0000-01-01', '2026-02-29', '2026-13-01', '2026-1-1'].filter(isDay)).toEqual([]);
});

test.each('en-US en-GB de fr es pt-BR ru pl fi cs tr el hu ja ko zh ar-EG fa he hi th vi'.split(' '))(
  '%s reads what it writes, ISO 8601, and what Intl writes in words and in its own digits',
  (locale) => {
    const format = new DayFormat(locale);
    const long = new Intl.DateTimeFormat(locale, {
      day: 'numeric',
      month: 'long',
      year: 'numeric',
      timeZone: 'UTC',
      calendar: 'gregory',
    });
    for (let day = '2024-01-02'; day < '2025'; day = addDays(day, 29)) {
      for (const text of [day, format.write(day), long.format(new Date(day))]) {
        expect([text, format.read(text).days]).toEqual([text, [day]]);
      }
    }
  },
);

test.each([
  ['en-GB', '1/2/26'],
  ['en-GB', '12/24/2026'],
  ['en-GB', '1 ju 2026'],
  ['en-GB', '1 2026 2'],
  ['en-GB', '2026-03-29T23:00Z'],
  ['en-GB', 'may june 2026'],
  ['en-GB', '1 2 20266'],
  ['ja', '1/2/2026'],
])('%s does not guess at %s', (locale, text) => {
  expect(new DayFormat(locale).read(text)).toMatchObject({ days: [], complaint: expect.any(String) });
});
