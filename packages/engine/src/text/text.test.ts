import fc from 'fast-check';
import { runs } from '../../../../test/support/runs.js';
import { decodeBytes } from './decode-text.js';
import { measureText } from './measure-text.js';
import { shapeString } from './shape.js';
import { textOf } from './shaped.js';
import { HYPHENATED, SPAN, wrap } from './wrap.js';

function lines(text, width, atWords = true) {
  const shaped = shapeString(text, 1);
  const { spans, height } = wrap(shaped, width, atWords);
  return Array.from(
    { length: height },
    (_, line) =>
      textOf(shaped, spans[line * SPAN], spans[line * SPAN + 1]) +
      (spans[line * SPAN + 2] & HYPHENATED ? '\u2010' : ''),
  );
}

test.each([
  ['hello world', 5, ['hello', 'world']],
  ['one two  three', 8, ['one two', 'three']],
  ['  indented text', 11, ['  indented', 'text']],
  ['a\n\nb\n', 9, ['a', '', 'b', '']],
  ['see abcdefghijkl', 8, ['see abcd', 'efghijkl']],
  ['a 日本語 b', 7, ['a', '日本語', 'b']],
  ['今日は、晴れ。', 6, ['今日', 'は、晴', 'れ。']],
  ['Tessera 是一个用于终端的界面渲染库', 30, ['Tessera 是一个用于终端的界面渲', '染库']],
  ['👨‍👩‍👧👍🏽e\u0301', 3, ['👨‍👩‍👧', '👍🏽e\u0301']],
  ['กกกำ', 3, ['กก', 'กำ']],
  ['well-known state-of-the-art', 14, ['well-known', 'state-of-the-', 'art']],
  ['a state-of-the-art', 14, ['a state-of-', 'the-art']],
  ['it is well-known', 12, ['it is', 'well-known']],
  ['--verbose=-1234', 12, ['--verbose=-1', '234']],
  ['alpha\u200bbeta\u200bgamma', 11, ['alphabeta', 'gamma']],
  ['Donau\u00addampf\u00adschiff', 12, ['Donaudampf\u2010', 'schiff']],
  ['Donau\u00addampf\u00adschiff', 10, ['Donau\u2010', 'dampf\u2010', 'schiff']],
  ['ein Dampf\u00adschiff', 12, ['ein', 'Dampfschiff']],
  ['ฉันชอบกินข้าวผัดมาก', 9, ['ฉันชอบกิน', 'ข้าวผัดมาก']],
  ['他说“你好”, 走了', 9, ['他说“你', '好”, 走了']],
  ['日本語English', 10, ['日本語', 'English']],
  ['あいう。」」」え', 12, ['あい', 'う。」」」え']],
])('%j wraps at %d into %j', (text, width, expected) => {
  expect(lines(text, width)).toEqual(expected);
});

test('hard wrapping fills each line', () => {
  expect(lines('hello world', 4, false)).toEqual(['hell', 'o wo', 'rld']);
});

const prose = fc
  .array(
    fc.constantFrom(
      'a',
      'word',
      ' ',
      '  ',
      '\n',
      '日本語',
      '。',
      '「',
      '👍',
      'e\u0301',
      'unbreakable',
      'กำ',
      '-',
      '\u00ad',
      '\u200b',
      'ข้าวผัด',
    ),
    {
      maxLength: 30,
      size: 'max',
    },
  )
  .map((parts) => parts.join(''));

test('wrapping loses nothing but spaces, and no line is too wide', () => {
  const property = fc.property(prose, fc.integer({ min: 2, max: 30 }), fc.boolean(), (text, width, atWords) => {
    const result = lines(text, width, atWords);
    expect(result.join('').replace(/[ \u2010]/g, '')).toBe(text.replace(/[ \n\u00ad\u200b]/g, ''));
    expect(result.filter((line) => measureText(line).width > width)).toEqual([]);
  });
  fc.assert(property, runs(2000));
});

test('a word is cut between letters only if it has no break point in reach', () => {
  const word = fc.array(fc.tuple(fc.integer({ min: 1, max: 6 }), fc.constantFrom('-', '\u00ad', '\u200b', ' ')), {
    size: 'medium',
  });
  const property = fc.property(word, fc.integer({ min: 8, max: 20 }), (parts, width) => {
    const text = parts.map(([length, joint]) => `A${'b'.repeat(length)}${joint}`).join('');
    expect(lines(text, width).filter((line) => !line.startsWith('A'))).toEqual([]);
  });
  fc.assert(property, runs(1000));
});

// Yoga reuses a measurement for any width between the one that it offered and the one that it was told.
test('text wraps the same at the width that it was measured to need', () => {
  const property = fc.property(prose, fc.integer({ min: 2, max: 30 }), (text, limit) => {
    const { width } = measureText(text, { width: limit });
    for (let narrower = Math.max(width, 1); narrower < limit; narrower++)
      expect(lines(text, narrower)).toEqual(lines(text, limit));
  });
  fc.assert(property, runs(5000));
});

test('whatever a string holds, no control survives shaping', () => {
  const piece = fc.oneof(
    fc.constantFrom('\x1b', '[', ']', '8;;', '38;2;', ';', 'm', '\x07', '\x9b', '\x9d', '\\', '\u202e'),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const property = fc.property(fc.array(piece, { maxLength: 20, size: 'max' }), fc.boolean(), (pieces, literal) => {
    const shaped = shapeString(pieces.join(''), 1, literal);
    expect(textOf(shaped, 0, shaped.units.length)).not.toMatch(/[\0-\t\v-\x1f\x7f-\x9f\u202e]/);
    for (const { pen } of shaped.runs ?? []) expect(pen.link).toMatch(/^[!-~]*$/);
  });
  fc.assert(property, runs(3000));
});

test.each([
  ['UTF-8', Buffer.from('{é}')],
  ['UTF-8 with a mark', Buffer.from('\ufeff{é}')],
  ['UTF-16LE', Buffer.from('\ufeff{é}', 'utf16le')],
  ['UTF-16BE', Buffer.from('\ufeff{é}', 'utf16le').swap16()],
  ['UTF-16LE without a mark', Buffer.from('{é}', 'utf16le')],
  ['Windows-1252', Buffer.from('{é}', 'latin1')],
])('%s is decoded', (_name, bytes) => {
  expect(decodeBytes(bytes).text).toBe('{é}');
});
