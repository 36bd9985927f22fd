import { GlyphTable } from './grid/glyph-table.js';
import { PasteBuffer } from './input/paste-buffer.js';
import { DeferredOutput } from './screen/deferred-output.js';
import { clipboardSequence } from './terminal/clipboard-sequence.js';
import { KITTY } from './terminal/known-terminals.js';
import { shapeString } from './text/shape.js';

test.each([0, 1])('a paste of 8 MiB and %i bytes', (over) => {
  const paste = new PasteBuffer();
  expect(paste.add(`${'x'.repeat(2 ** 23 + over)}\x1b[201~q`)).toBe('q');
  expect([paste.take().length, paste.truncated]).toEqual([2 ** 23, over > 0]);
});

test('the terminal is asked to copy up to 74,994 bytes', () => {
  expect(clipboardSequence('é'.repeat(74_994 / 2), KITTY)).toBeDefined();
  expect(clipboardSequence(`${'é'.repeat(74_994 / 2)}x`, KITTY)).toBeUndefined();
});

test('65,535 links get a number', () => {
  const table = new GlyphTable();
  const ids = Array.from({ length: 65_536 }, (_, index) => table.linkId(`x:${index}`));
  expect(ids.slice(-2)).toEqual([65_535, 0]);
});

test('waiting output keeps its last 1,048,576 characters, in whole lines', () => {
  const backlog = new DeferredOutput();
  const text = 'seven..\n'.repeat(2 ** 17);
  backlog.add(text);
  expect(backlog.take() === text).toBe(true);
  backlog.add(`${text}x`);
  expect(backlog.take() === `[8 earlier characters of output were dropped]\n${text.slice(8)}x`).toBe(true);
});

test('a carriage return goes back over at most 1,024 columns', () => {
  const firstAfter = (columns: number): string => shapeString(`${'a'.repeat(columns)}\rb`, 1).units[0];
  expect([firstAfter(1024), firstAfter(1025)]).toEqual(['b', 'a']);
});
