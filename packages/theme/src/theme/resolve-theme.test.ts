import fc from 'fast-check';
import { defineTheme } from 'tessera-tui/theme';
import { runs } from '../../../../test/support/runs.js';
import { parseTheme } from './parse-theme.js';

const NAMES = ['a', 'b', 'c.d', 'constructor', 'toString'];
const name = fc.constantFrom(...NAMES);
const hex = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, '0')}`);
const entries = (value: fc.Arbitrary<string>) => fc.uniqueArray(fc.tuple(name, value), { selector: ([key]) => key });

test('a token is the colour at the end of its references, and a cycle or a loose end is an error', () => {
  const property = fc.property(entries(hex), entries(fc.oneof(hex, name)), (colors, references) => {
    const [palette, tokens] = [new Map(colors), new Map(references)];
    const follow = (token: string, steps = 0): string | undefined => {
      const value = tokens.get(token);
      if (value === undefined || steps > NAMES.length) return undefined;
      return value.startsWith('#') ? value : (palette.get(value) ?? follow(value, steps + 1));
    };
    const expected = references.map(([token]) => follow(token));
    const resolve = (): string[] => {
      const theme = defineTheme({ palette: Object.fromEntries(palette), tokens: Object.fromEntries(tokens) });
      return references.map(([token]) => theme.color(token));
    };
    if (expected.includes(undefined)) expect(resolve).toThrow(/^\[tokens\] [\w.]+: (The tokens form|".*" is neither)/);
    else expect(resolve()).toEqual(expected);
  });
  fc.assert(property, runs(200));
});

test('any entries in a file give a theme, or an error that names the line and the entry', () => {
  const word = fc.oneof(name, hex, fc.constantFrom('', ' ', '#12', 'red', 'error', '__proto__', 'rgb(1,2,3)', 'nord'));
  const text = word.map((each) => `"${each}"`);
  const value = fc.oneof(
    text,
    fc.array(text, { maxLength: 2 }).map((stops) => `[${stops}]`),
    text.map((color) => `{ fg = ${color} }`),
    fc.constantFrom('1', 'true', '{}', '2026-01-01'),
  );
  const key = fc.constantFrom(...NAMES, 'red', 'error', 'name', 'extends', 'variant', '__proto__');
  const section = fc.constantFrom('meta', 'palette', 'tokens', 'styles', 'gradients');
  const file = fc.uniqueArray(fc.tuple(section, key, value), { selector: ([table]) => table, maxLength: 3 });
  const property = fc.property(file, (tables) => {
    const source = tables.map(([table, entry, given]) => `[${table}]\n"${entry}" = ${given}\n`).join('');
    try {
      expect(Object.values(parseTheme(source, 't.toml').tokens)).not.toContain(undefined);
    } catch (error) {
      expect((error as Error).message).toMatch(/^t\.toml:\d+: \[\w+\] /);
    }
  });
  fc.assert(property, runs(200));
});
