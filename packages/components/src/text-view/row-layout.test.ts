import { measureText, splitGraphemes } from '@tessera/react';
import fc from 'fast-check';
import type { Row } from './cells.js';
import { RowLayout } from './row-layout.js';

const OPTIONS = { tabSize: 4 };
const piece = fc.constantFrom(
  'a',
  'word',
  'lengthy',
  ' ',
  ' ',
  '漢',
  '👨‍👩‍👧',
  'e\u0301',
  '\u0301',
  '🇫🇷',
  '-',
  '\u00ad',
  '\u200b',
  '。',
  '「',
  'ข้าวผัด',
  'กิน',
);
const text = fc.array(piece, { maxLength: 60, size: 'max' }).map((pieces) => pieces.join(''));

function rowsOf(layout: RowLayout): Row[] {
  const rows: Row[] = [];
  for (let row: Row | undefined = layout.rowAt({ line: 0, column: 0 }); row; row = layout.after(row)) rows.push(row);
  return rows;
}

test('rows fit, cut no character, and after an edit are those of a fresh layout', () => {
  const property = fc.property(text, text, text, fc.integer({ min: 3, max: 20 }), (head, before, after, width) => {
    const lines = [head + before];
    const layout = new RowLayout(lines, width, OPTIONS);
    rowsOf(layout);
    lines[0] = head + after;
    const rows = rowsOf(layout);
    expect(rows).toEqual(rowsOf(new RowLayout(lines, width, OPTIONS)));
    const texts = rows.map(({ start, end }) => lines[0].slice(start, end));
    expect(texts.flatMap(splitGraphemes)).toEqual(splitGraphemes(lines[0]));
    // The caret has a place in its row before every character.
    for (const row of rows) expect(layout.rowAt({ line: 0, column: row.start })).toEqual(row);
    expect(Math.max(...texts.map((row) => measureText(row).width))).toBeLessThanOrEqual(width);
  });
  fc.assert(property, { seed: 5, numRuns: 200 });
});

test.each([
  ['a state-of-the-art', 15, ['a ', 'state-of-the-', 'art']],
  ['alpha\u200bbeta\u200bgamma', 12, ['alpha\u200bbeta\u200b', 'gamma']],
  ['ฉันชอบกินข้าวผัดมาก', 10, ['ฉันชอบกิน', 'ข้าวผัดมาก']],
  ['今日は、晴れ。', 7, ['今日', 'は、晴', 'れ。']],
])('%j in %d columns has the rows %j', (line, width, expected) => {
  expect(rowsOf(new RowLayout([line], width, OPTIONS)).map(({ start, end }) => line.slice(start, end))).toEqual(
    expected,
  );
});

test('only the lines that are looked at are read', () => {
  const read = new Set<PropertyKey>();
  const lines = new Proxy(Array<string>(100_000).fill('some words'), {
    get: (all, key) => read.add(key) && Reflect.get(all, key),
  });
  const layout = new RowLayout(lines, 6, OPTIONS);
  expect(layout.step(layout.rowAt({ line: 70_000, column: 7 }), -2)).toMatchObject({ line: 69_999, start: 5 });
  expect([...read].sort()).toEqual(['69999', '70000', 'length']);
});
