import fc from 'fast-check';
import { runs } from '../../../../../test/support/runs.js';
import { HOUR, timeScale } from './time-scale.js';

function labels(zone: string, from: string, hours: number, count: number): string {
  const scale = timeScale(zone, 'en-US');
  const [ticks] = scale.ticks({ min: Date.parse(from), max: Date.parse(from) + hours * HOUR }, count);
  return ticks.map(scale.formatter(ticks)).join(', ');
}

test.each([
  ['Europe/Berlin', '2026-03-28T23:00Z', 3, 3, 'Mar 29, 01:00, 03:00, 04:00'],
  ['Europe/Berlin', '2026-10-24T23:00Z', 3, 3, '01:00, 02:00, 02:00, 03:00'],
  ['Europe/Berlin', '2026-10-24T22:00Z', 7, 4, 'Oct 25, 02:00, 04:00, 06:00'],
  ['Europe/Berlin', '2026-03-27T23:00Z', 71, 3, 'Mar 28, Mar 29, Mar 30, Mar 31'],
  ['America/Sao_Paulo', '2018-11-03T03:00Z', 48, 2, 'Nov 3, Nov 4, Nov 5'],
  ['Pacific/Apia', '2011-12-29T10:00Z', 48, 2, 'Dec 29, Dec 31, Jan 1'],
  ['Asia/Kathmandu', '2026-01-01T00:00Z', 3, 3, '06:00, 07:00, 08:00'],
  ['UTC', '2025-10-01T00:00Z', 24 * 200, 3, 'Oct, 2026, Apr'],
  ['UTC', '1955-01-01T00:00Z', 24 * 365 * 30, 3, '1960, 1970, 1980'],
  ['UTC', '2026-01-01T10:00Z', 1 / 60, 2, '10:00:00, 10:00:30, 10:01:00'],
])('the ticks in %s from %s', (zone, from, hours, count, expected) => {
  expect(labels(zone, from, hours, count)).toBe(expected);
});

test('the two halves of a repeated hour read differently', () => {
  const { describe } = timeScale('Europe/Berlin', 'en-GB');
  expect(['00:30', '01:30'].map((time) => describe(Date.parse(`2026-10-25T${time}Z`)))).toEqual([
    '25 Oct 2026, 02:30 CEST',
    '25 Oct 2026, 02:30 CET',
  ]);
});

test('around any change of the clocks, ticks are in order and round on the clock of the zone', () => {
  const changes = [
    ['America/New_York', '2026-11-01T06:00Z'],
    ['Australia/Lord_Howe', '2026-04-04T15:00Z'],
    ['America/Havana', '2026-11-01T05:00Z'],
    ['Europe/London', '2026-03-29T01:00Z'],
  ].map(([timeZone, at]) => ({
    at: Date.parse(at),
    scale: timeScale(timeZone, 'en-US'),
    clock: new Intl.DateTimeFormat('sv', { timeZone, timeStyle: 'medium' }),
  }));
  const spread = fc.integer({ min: 0, max: 70 }).map((power) => Math.round(HOUR * 1.2 ** power));
  fc.assert(
    fc.property(fc.constantFrom(...changes), spread, spread, ({ at, scale, clock }, before, after) => {
      const [ticks] = scale.ticks({ min: at - before, max: at + after }, 8);
      expect(ticks.length).toBeGreaterThan(1);
      expect(ticks).toEqual([...new Set(ticks)].sort((a, b) => a - b));
      const round = before + after > 8 * 12 * HOUR ? /^00:00:00$/ : /:(00|15|30|45):00$/;
      for (const tick of ticks) expect(clock.format(tick)).toMatch(round);
    }),
    runs(100),
  );
});
