import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { loadSprite, parseSprite, spriteColors } from 'tessera-tui/graphics';
import { runs } from '../../../../test/support/runs.js';

const RUNS = runs(300, 10);
const color = fc.option(
  fc.integer({ min: 0, max: 0xffffff }).map((hex) => `#${hex.toString(16).padStart(6, '0')}`),
  { nil: undefined },
);
const cell = fc.record({ char: fc.constantFrom(...' a█"\\猫🐈', 'e\u0301'), color, backgroundColor: color });
const frames = fc.array(fc.array(fc.array(cell, { maxLength: 5 }), { minLength: 1, maxLength: 4 }), {
  minLength: 1,
  maxLength: 3,
});

test('any cells come back from an export, with its maps as strings or as objects', () => {
  const property = fc.property(frames, fc.boolean(), fc.boolean(), (given, mapsAsText, contentAsText) => {
    const exported = given.map((rows) => {
      const mapOf = (channel: 'color' | 'backgroundColor'): unknown => {
        const entries = rows.flatMap((row, y) =>
          row.flatMap((each, x) => (each[channel] ? [[`${x},${y}`, each[channel]]] : [])),
        );
        return mapsAsText ? JSON.stringify(Object.fromEntries(entries)) : Object.fromEntries(entries);
      };
      const lines = rows.map((row) => row.map(({ char }) => char).join(''));
      return {
        content: contentAsText ? lines.join('\r\n') : lines,
        colors: { foreground: mapOf('color'), background: mapOf('backgroundColor') },
      };
    });
    expect(parseSprite(JSON.stringify({ frames: exported })).frames.map(({ cells }) => cells)).toEqual(given);
  });
  fc.assert(property, RUNS);
});

test('anything in any field gives a sprite, or an error that says so', () => {
  const or = (usual: fc.Arbitrary<unknown>): fc.Arbitrary<unknown> =>
    fc.oneof({ weight: 5, arbitrary: usual }, fc.jsonValue());
  const map = or(fc.dictionary(fc.constantFrom('0,0', '9,9', '99999,0', '-1,0'), or(color), { maxKeys: 2 }));
  const frame = fc.record({
    content: or(fc.string()),
    duration: or(fc.nat()),
    tags: or(fc.constant({})),
    colors: or(fc.record({ background: map })),
  });
  const canvas = or(fc.record({ width: or(fc.nat(20)) }));
  const file = fc.record({ frames: or(fc.array(or(frame), { maxLength: 2 })), canvas, animation: or(fc.constant({})) });
  const property = fc.property(file, (source) => {
    try {
      const { width, height, frames: read } = parseSprite(source);
      return Number.isInteger(width + height) && read.every(({ duration }) => duration > 0);
    } catch (error) {
      return String(error).includes('Not a usable ASCII Motion export: ');
    }
  });
  fc.assert(property, RUNS);
});

test('a file is read as Windows saves it, and a background may lie beyond the end of its line', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'sprite-'));
  const path = join(folder, 'sprite.json');
  const colors = { foreground: '{"0,0":"#00FF00"}', background: '{"0,0":"transparent","2,1":"#000080"}' };
  const file = { canvas: { width: 4, height: 3 }, animation: { frameRate: 5 }, frames: [{ content: ['█'], colors }] };
  writeFileSync(path, `\ufeff${JSON.stringify(file)}`, 'utf16le');
  const sprite = await loadSprite(path);
  writeFileSync(path, '{"frames":[{"content":"\xa8\x80"}]}', 'latin1');
  await expect(loadSprite(path)).rejects.toThrow('sprite.json: It is not valid UTF-8.');
  rmSync(folder, { recursive: true });
  expect(sprite).toMatchObject({ width: 4, height: 3, loop: true, frames: [{ duration: 200 }] });
  expect(sprite.frames[0].cells[1][2]).toEqual({ char: ' ', backgroundColor: '#000080' });
  expect([spriteColors(sprite), spriteColors(sprite, 'color')]).toEqual([['#00ff00', '#000080'], ['#00ff00']]);
});

test.each([
  ['{', 'it is not valid JSON'],
  [{}, 'frames must be a list'],
  [{ frames: [{ content: '', duration: '1s' }] }, 'frames[0].duration must be a number above 0, not "1s".'],
  [
    { frames: [{ content: '', colors: { foreground: { '0,0': 'nope' } } }] },
    'frames[0].colors.foreground has "nope" at "0,0"',
  ],
])('the error for %j names the field', (source, message) => {
  expect(() => parseSprite(source)).toThrow(message);
});
