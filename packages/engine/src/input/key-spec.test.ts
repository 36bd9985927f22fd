import fc from 'fast-check';
import { runs } from '../../../../test/support/runs.js';
import { KEY_NAMES } from './decode-key.js';
import { kittyModifiers } from './events.js';
import { parseKey } from './key-spec.js';

const MODIFIERS = ['ctrl', 'shift', 'alt', 'super', 'hyper'] as const;

test('any key comes back from its name, whatever the order and case of its modifiers', () => {
  const name = fc.constantFrom(...KEY_NAMES, ...'az09+-/?é猫🐈');
  const property = fc.property(fc.shuffledSubarray([...MODIFIERS]), name, fc.boolean(), (held, key, isLoud) => {
    const text = [...held, key].join('+');
    const modifiers = held.reduce((bits, each) => bits | kittyModifiers[each], 0);
    expect(parseKey(isLoud && held.length > 0 ? text.toUpperCase() : text)).toEqual({ name: key, modifiers });
  });
  fc.assert(property, runs(500));
});

test('a letter and its accent are one key', () => {
  expect(parseKey('alt+e\u0301')).toEqual(parseKey('alt+é'));
});

test('any text is one key, or an error that quotes it', () => {
  const piece = fc.oneof(
    fc.constantFrom('+', ' ', 'ctrl+', 'Shift', 'esc', 'f1', 'A', 'İ', 'constructor', '__proto__'),
    fc.string({ unit: 'binary', maxLength: 1 }),
  );
  const property = fc.property(fc.array(piece, { maxLength: 4 }), (pieces) => {
    const text = pieces.join('');
    try {
      const { name, modifiers } = parseKey(text);
      return (KEY_NAMES.has(name) || [...name].length === 1) && Number.isInteger(modifiers);
    } catch (error) {
      return (error as Error).message.startsWith(`"${text}" is not a key: `);
    }
  });
  fc.assert(property, runs(1000));
});
