import { dayFrom, isDay, timeOfDay } from './calendar-day.js';
import { lazyPattern } from './lazy-pattern.js';

type Unit = 'year' | 'month' | 'day';

/** What a typed text stands for. */
export interface DayReading {
  /** As many as were asked for, or none if the text is blank or has a complaint. */
  readonly days: readonly string[];
  readonly complaint?: string;
  /** More typing may yet make it right, or another day. */
  readonly isUnfinished?: boolean;
}

/** A number as it was typed, or the month that a word names. */
type Token = string | { readonly month: number };

/** Node 20 has the property, and later versions the method. */
type LocaleWithWeek = Intl.Locale & { weekInfo?: { firstDay: number }; getWeekInfo?: () => { firstDay: number } };

const MONTHS = Array.from({ length: 12 }, (_, index) => timeOfDay(dayFrom(2001, index + 1, 15)));
const digitPattern = lazyPattern(() => /\p{Nd}/u);

/** Unicode gives the digits of each script ten code points in a row, from zero up. */
function toAsciiDigit(digit: string): string {
  const code = digit.codePointAt(0) as number;
  let zero = code;
  while (digitPattern().test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f\p{Cf}]/gu, '')
    .replace(/\p{Nd}/gu, toAsciiDigit)
    .toLowerCase();

const wordsOf = (text: string): string[] => fold(text).match(/[\p{L}\p{M}]+/gu) ?? [];

/** How a locale writes and reads the days of the Gregorian calendar. */
export class DayFormat {
  /** 1 is Monday and 7 is Sunday. */
  readonly firstWeekday: number;
  /** Such as `dd.mm.yyyy`. */
  readonly pattern: string;
  readonly #locale: string;
  readonly #order: readonly Unit[];
  readonly #separator: string;
  readonly #formatters = new Map<string, Intl.DateTimeFormat>();
  #monthWords: readonly (readonly string[])[] | undefined;

  constructor(locale: string = new Intl.DateTimeFormat().resolvedOptions().locale) {
    let parsed: LocaleWithWeek;
    try {
      parsed = new Intl.Locale(locale);
    } catch {
      throw new RangeError(`locale must be a language tag such as 'en-GB', but it is '${locale}'`);
    }
    this.#locale = locale;
    this.firstWeekday = (parsed.getWeekInfo?.() ?? parsed.weekInfo)?.firstDay ?? 1;
    const parts = this.#formatter({ year: 'numeric', month: '2-digit', day: '2-digit' }).formatToParts(0);
    const first = parts.find(({ type }) => type === 'year' || type === 'month' || type === 'day')?.type;
    // A few locales put the day between the year and the month, which nobody could tell from ISO 8601.
    this.#order =
      first === 'day'
        ? ['day', 'month', 'year']
        : first === 'month'
          ? ['month', 'day', 'year']
          : ['year', 'month', 'day'];
    this.#separator = /[./-]/.exec(parts.map(({ value }) => value).join(''))?.[0] ?? '-';
    this.pattern = this.write('yyyy-mm-dd');
  }

  #formatter(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
    const key = JSON.stringify(options);
    const formatter =
      this.#formatters.get(key) ??
      new Intl.DateTimeFormat(this.#locale, {
        ...options,
        timeZone: 'UTC',
        calendar: 'gregory',
        numberingSystem: 'latn',
      });
    this.#formatters.set(key, formatter);
    return formatter;
  }

  /** In digits, as `pattern` shows. */
  write(day: string): string {
    const [year, month, date] = day.split('-');
    return this.#order.map((unit) => ({ year, month, day: date })[unit]).join(this.#separator);
  }

  /** In the locale's words. */
  name(day: string, options: Intl.DateTimeFormatOptions): string {
    return this.#formatter(options).format(timeOfDay(day));
  }

  /** Reads `count` days, each with the year first, in the locale's order, or with the name of its month. */
  read(text: string, count = 1): DayReading {
    if (text.trim() === '') return { days: [] };
    const hint = { days: [], complaint: `Use ${Array(count).fill(this.pattern).join(' – ')}` };
    const folded = fold(text);
    const tokens = this.#tokensOf(folded);
    if (!tokens || tokens.length < 3 * count) return { ...hint, isUnfinished: true };
    if (tokens.length > 3 * count) return hint;
    const days: string[] = [];
    // After `2026-03-2` there may come a 9.
    const isUnfinished = /(^|\D)\d$/.test(folded);
    for (let start = 0; start < tokens.length; start += 3) {
      const day = this.#dayOf(tokens.slice(start, start + 3));
      if (day === undefined) return { ...hint, isUnfinished: /(^|\D)\d{1,3}$/.test(folded) };
      if (!isDay(day)) return { days: [], complaint: 'No such day', isUnfinished };
      days.push(day);
    }
    return { days, isUnfinished };
  }

  /** Nothing if there is a word that means nothing in a date. */
  #tokensOf(folded: string): Token[] | undefined {
    const tokens: Token[] = [];
    for (const word of folded.replace(/(?<=\d)(st|nd|rd|th)\b/g, '').match(/\d+|[\p{L}\p{M}]+/gu) ?? []) {
      if (digitPattern().test(word)) tokens.push(word);
      else {
        const months = this.#monthsCalled(word);
        if (months.length === 1) tokens.push({ month: months[0] });
        else if (!this.#isFiller(word)) return undefined;
      }
    }
    return tokens;
  }

  /** Such as the `de` of Spanish and the 年 of Japanese. */
  #isFiller(word: string): boolean {
    const long = this.#formatter({ dateStyle: 'long' });
    return word === 'to' || MONTHS.every((time) => wordsOf(long.format(time)).includes(word));
  }

  #monthsCalled(word: string): number[] {
    // Many languages decline the name when it follows a number.
    this.#monthWords ??= MONTHS.map((time) =>
      (['long', 'short'] as const)
        .flatMap((month) => [this.#formatter({ month }), this.#formatter({ month, day: 'numeric', year: 'numeric' })])
        .flatMap((formatter) => wordsOf(formatter.format(time))),
    );
    const having = (fits: (name: string) => boolean): number[] =>
      (this.#monthWords ?? []).flatMap((names, index) => (names.some(fits) ? [index + 1] : []));
    const exact = having((name) => name === word);
    return exact.length > 0 || word.length < 3 ? exact : having((name) => name.startsWith(word));
  }

  /** A year has four digits, as 26 may be 1926, 2026 or a date. */
  #dayOf(tokens: readonly Token[]): string | undefined {
    const isYear = (token: Token): boolean => typeof token === 'string' && token.length === 4;
    const yearAt = tokens.findIndex(isYear);
    const rest = tokens.filter((token) => !isYear(token));
    const numbers = rest.filter((token) => typeof token === 'string');
    if (rest.length !== 2 || numbers.length === 0 || numbers.some(({ length }) => length > 2)) return undefined;
    const year = Number(tokens[yearAt]);
    const named = rest.find((token) => typeof token !== 'string');
    if (named) return dayFrom(year, named.month, Number(numbers[0]));
    if (yearAt !== 0 && yearAt !== this.#order.indexOf('year')) return undefined;
    const [first, second] = numbers.map(Number);
    return yearAt === 0 || this.#order[0] === 'month' ? dayFrom(year, first, second) : dayFrom(year, second, first);
  }
}
