import fc from 'fast-check';
import { InputParser } from './input-parser.js';
import { PasteGuesser } from './paste-guesser.js';

/** The events of some reads. `null` is a pause, long enough for every timer. */
function eventsOf(...reads) {
  const timers = new Set<() => void>();
  const clock = { now: () => 0, setTimeout: (work) => timers.add(work) && (() => timers.delete(work)) };
  const events = [];
  const parser = new InputParser((some) => events.push(...some), clock, 40);
  const guesser = new PasteGuesser((bytes) => parser.feed(bytes), clock);
  for (const read of [...reads, null]) {
    if (read !== null) guesser.feed(Buffer.from(read));
    else for (const work of timers) if (timers.delete(work)) work();
  }
  return events.map((event) => (event.type === 'paste' ? { paste: event.text } : event.name));
}

test('no line break of a paste is Enter, wherever the reads cut it', () => {
  const line = fc.string({ unit: fc.constantFrom(...'ab \té漢😀'), minLength: 1 });
  fc.assert(
    fc.property(fc.array(line, { minLength: 2 }), fc.array(fc.nat()), (lines, cuts) => {
      const characters = [...`ab${lines.join('\r')}`];
      const ends = [...new Set(cuts.map((cut) => 2 + (cut % (characters.length - 2))))].sort((a, b) => a - b);
      const reads = [0, ...ends].map((start, index) => characters.slice(start, ends[index]).join(''));
      expect(eventsOf(...reads)).toEqual([{ paste: `ab${lines.join('\n')}` }]);
    }),
    { seed: 1 },
  );
});

test.each([
  ['typing', ['a', null, '\r', null, 'b'], ['a', 'enter', 'b']],
  ['a line typed while the app was busy', ['ab\r'], ['a', 'b', 'enter']],
  ['Enter held down', ['\r\r', '\r'], ['enter', 'enter', 'enter']],
  ['keys among the lines', ['a\r\x1b[Ab'], ['a', 'enter', 'up', 'b']],
  ['a key right after a paste', ['a\rb', '\x1b[A'], [{ paste: 'a\nb' }, 'up']],
  ['a paste that begins key by key', ['a', '\r', 'b'], ['a', { paste: '\nb' }]],
  ['a paste with markers', ['\x1b[200~a', '\rb', '\x1b[201~'], [{ paste: 'a\nb' }]],
])('%s', (_name, reads, expected) => expect(eventsOf(...reads)).toEqual(expected));
