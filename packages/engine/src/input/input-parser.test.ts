// Rows I1 to I5 and I7, at the level of bytes.
import fc from 'fast-check';
import { runs } from '../../../../test/support/runs.js';
import { InputParser } from './input-parser.js';
import { matchesKey, parseKey } from './key-spec.js';
import { MAX_PASTE_BYTES } from './paste-buffer.js';

function parser() {
  const events = [];
  let now = 0;
  let timer;
  const clock = {
    now: () => now,
    setTimeout(callback, delay) {
      timer = { callback, due: now + delay };
      return () => {
        timer = undefined;
      };
    },
  };
  const instance = new InputParser((batch) => events.push(...batch), clock, 40);
  return {
    events,
    feed: (data) => instance.feed(Buffer.from(data)),
    wait(milliseconds) {
      now += milliseconds;
      const due = timer?.due <= now ? timer : undefined;
      if (due) timer = undefined;
      due?.callback();
    },
  };
}

function parse(data) {
  const { feed, wait, events } = parser();
  feed(data);
  wait(5000);
  return events;
}

const KEYS = [
  ['a', 'a'],
  ['A', 'shift+a'],
  ['?', '?'],
  ['é', 'é'],
  ['日', '日'],
  ['😀', '😀'],
  [' ', 'space'],
  ['\r', 'enter'],
  ['\n', 'ctrl+j'],
  ['\t', 'tab'],
  ['\0', 'ctrl+space'],
  ['\x03', 'ctrl+c'],
  ['\x1f', 'ctrl+_'],
  ['\x1bx', 'alt+x'],
  ['\x1bé', 'alt+é'],
  ['\x1b\r', 'alt+enter'],
  ['\x7f', 'backspace'],
  ['\b', 'backspace'],
  ['\x1b[3~', 'delete'],
  ['\x1b\x7f', 'alt+backspace'],
  ['\x1b[A', 'up'],
  ['\x1bOB', 'down'],
  ['\x1b[1;5C', 'ctrl+right'],
  ['\x1b\x1b[D', 'alt+left'],
  ['\x1b[Z', 'shift+tab'],
  ['\x1b[H', 'home'],
  ['\x1b[4~', 'end'],
  ['\x1b[6;2~', 'shift+pagedown'],
  ['\x1bOP', 'f1'],
  ['\x1b[1;2R', 'shift+f3'],
  ['\x1b[15~', 'f5'],
  ['\x1b[24;5~', 'ctrl+f12'],
  ['\x1b[[B', 'f2'],
  ['\x1b[7$', 'shift+home'],
  ['\x1b[a', 'shift+up'],
  ['\x1b[13;2u', 'shift+enter'],
  ['\x1b[27;2;13~', 'shift+enter'],
  ['\x1b[27;6;80~', 'ctrl+shift+p'],
  ['\x1b[112:80;6u', 'ctrl+shift+p'],
  ['\x1b[27u', 'escape'],
  ['\x1b[47:63;4u', 'alt+?'],
  ['\x1b[27;2;63~', '?'],
  ['\x1b[57414u', 'enter'],
  ['\x1b[97;9u', 'super+a'],
  ['\x1b[1089::99;5u', 'ctrl+c'],
  ['\x1b[27;5;67~', 'ctrl+c'],
  ['\x1b[67;5u', 'ctrl+c'],
  ['\x1b[99;69u', 'ctrl+c'],
  ['\x1b[27;6;99~', 'ctrl+shift+c'],
  ['\x1b[106::99;5u', 'ctrl+j'],
  ['\x1b[233:50:50;4u', 'alt+2'],
  ['\x1b[1;129B', 'down'],
];

const OTHERS = [
  ['\x1b[<0;10;5M', { type: 'mouse', action: 'down', button: 'left', x: 9, y: 4 }],
  ['\x1b[<2;300;5m', { type: 'mouse', action: 'up', button: 'right', x: 299 }],
  ['\x1b[<35;1;1M', { type: 'mouse', action: 'move', button: 'none' }],
  ['\x1b[<65;1;1M', { type: 'mouse', action: 'wheel', deltaY: 1 }],
  [Buffer.from([27, 91, 77, 32, 200, 34]), { type: 'mouse', action: 'down', x: 167, y: 1 }],
  ['\x1b[32;3;4M', { type: 'mouse', action: 'down', x: 2, y: 3 }],
  ['\x1b[I', { type: 'focus', focused: true }],
  ['\x1b[200~日\r\n\x1b[A\x03\x1b[201~', { type: 'paste', text: '日\n\x1b[A\x03' }],
  ['\x1b[200~a\x1b[27;5;106~b\r\x1b[106;5uc\x1b[201~', { type: 'paste', text: 'a\nb\nc' }],
  ['\x1bP>|kitty(0.26.5)\x1b\\', { kind: 'name', name: 'kitty(0.26.5)' }],
  ['\x1b[?1;0;16S', { kind: 'sixelColors', count: 16 }],
  ['\x1b[?2;0;1000;480S', { kind: 'sixelSize', width: 1000, height: 480 }],
  ['\x1b[?62;4c', { kind: 'attributes', hasSixel: true }],
  ['\x1b[?4;6c', { kind: 'attributes', hasSixel: false }],
  ['\x1b[4;600;800t', { kind: 'windowPixels', width: 800, height: 600 }],
  ['\x1b[6;20;10t', { kind: 'cellPixels', width: 10, height: 20 }],
  ['\x1b[12;40R', { kind: 'cursor', row: 11 }],
  ['\x1b]11;rgb:ffff/8080/0000\x1b\\', { kind: 'background', hex: 0xff8000 }],
  ['\x1b]10;rgb:f/0/0\x07', { kind: 'foreground', hex: 0xff0000 }],
];

const NOISE = [
  '\x1b[<0;10M',
  '\x1b[<999;1;1M',
  '\x1b[<;;M',
  '\x1b[<32;NaN;NaNM',
  '\x1b[<0;5;NaNm',
  '\x1b[<NaN;1;1M',
  '\x1b[<0;undefined;nullM',
  '\x1b[<0;-Infinity;-InfinityM',
  '\x1b[<0;1e+21;1.5M',
  '\x1b[<0;1;1;NaNM',
  '\x1b[<0;1;1X',
  '\x1b[32;NaN;NaNM',
  '\x1b[32;5;NaNM',
  '\x1b[?2026;2$y',
  '\x1b[?1u',
  '\x1bP>|XTerm(390)\x1b\\',
  '\x1b[?2;3;0S',
  '\x1b_Gi=1;OK\x1b\\',
  '\x1b]52;c;aGk=\x07',
  '\x1b[99999999999u',
  '\x1b[57441;2u',
  '\x1b[8;24;80t',
];

test.each(KEYS)('%j is %s', (bytes, key) => {
  const events = parse(bytes);
  expect(events).toHaveLength(1);
  expect(
    KEYS.filter(([, other]) => matchesKey(events[0], parseKey(other)))
      .map(([, other]) => other)
      .filter((other) => other !== key),
  ).toEqual([]);
  expect(matchesKey(events[0], parseKey(key))).toBe(true);
});

test.each(OTHERS)('%j is %j', (bytes, event) => {
  expect(parse(bytes)).toMatchObject([event]);
});

test('I1: every sequence, cut at every offset, gives the same events', () => {
  for (const sequence of [...KEYS, ...OTHERS].map(([bytes]) => bytes).concat(NOISE)) {
    const bytes = Buffer.concat([Buffer.from(sequence), Buffer.from('z')]);
    for (let cut = 1; cut < bytes.length; cut++) {
      const { feed, wait, events } = parser();
      feed(bytes.subarray(0, cut));
      wait(bytes.subarray(0, cut).every((byte) => byte === 27) ? 30 : 200);
      feed(bytes.subarray(cut));
      expect({ sequence, cut, events }).toEqual({ sequence, cut, events: parse(bytes) });
    }
  }
});

test('I1: a lone ESC is the Escape key after a short wait, and ESC [ is Alt+[ after a long one', () => {
  const { feed, wait, events } = parser();
  feed('\x1b');
  wait(39);
  expect(events).toEqual([]);
  wait(1);
  feed('\x1b[');
  wait(500);
  expect(events.map(({ name, modifiers }) => [name, modifiers])).toEqual([
    ['escape', 0],
    ['[', 2],
  ]);
});

test.each(NOISE)('I2: %j is not text', (bytes) => {
  expect(
    parse(`${bytes}z`)
      .filter(({ type }) => type !== 'reply')
      .map(({ name }) => name),
  ).toEqual(['z']);
});

test.each([
  ['\x1b', '[<35;10;5M', 200],
  ['\x1b[<35;1', '0;5M', 3000],
  ['\x1b[<35;N', 'aN;NaNM', 3000],
  ['\x1b[<35;NaN;', 'NaNM', 3000],
  ['\x1b]11;rgb:00', '00/0000/0000\x1b\\', 3000],
])('I2: a report that is cut after %j and goes on late is not text', (start, rest, gap) => {
  const { feed, wait, events } = parser();
  feed(start);
  wait(gap);
  feed(rest);
  expect(events.filter((event) => event.type === 'key' && event.name !== 'escape')).toEqual([]);
});

test.each(['\x1b[<35;1', '\x1b]11;rgb', '\x1b[M'])('I2: typing goes on after %j was never finished', (start) => {
  const { feed, wait, events } = parser();
  feed(start);
  wait(600);
  feed('q');
  expect(events).toMatchObject([{ name: 'q' }]);
});

test('any bytes, however they are cut, give the events that they give whole', () => {
  const piece = fc.oneof(
    fc.constantFrom('\x1b', '[', '<', ';', 'M', 'O', ']', '1', '200~', '201~', 'u', 'N', '\x07', '\\').map(Buffer.from),
    fc.uint8Array({ maxLength: 2 }).map(Buffer.from),
  );
  const property = fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), (pieces) => {
    const { feed, wait, events } = parser();
    for (const each of pieces) feed(each);
    wait(5000);
    expect(events).toEqual(parse(Buffer.concat(pieces)));
  });
  fc.assert(property, runs(3000));
});

test('I7: a paste of 64 MiB with no end is bounded, never becomes keys, and Ctrl+C gets out', () => {
  const { feed, wait, events } = parser();
  feed('\x1b[200~');
  const chunk = 'rm -rf x\r'.repeat(1 << 13);
  for (let size = 0; size < 64 << 20; size += chunk.length) feed(chunk);
  wait(1000);
  feed('\x03');
  expect(events.map(({ type, text, truncated }) => [type, text.length, truncated])).toEqual([
    ['paste', MAX_PASTE_BYTES, true],
    ['key', 1, undefined],
  ]);
});

test('I7: a paste that stalls goes on as a paste', () => {
  const { feed, wait, events } = parser();
  feed('\x1b[200~first\r');
  wait(2000);
  feed('second line of it\r\x1b[201~');
  expect(events.map(({ type }) => type)).toEqual(['paste', 'paste']);
});

test.each(['ctrl+', 'contrl+a', 'pageUpp', ''])('%j is refused by name', (key) => {
  expect(() => parseKey(key)).toThrow(`"${key}" is not a key`);
});
