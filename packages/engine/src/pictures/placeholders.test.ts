import { MAX_PLACEHOLDERS, placeholder, placeholderMarks, placeholderText } from './placeholders.js';

test('there is a combining mark for each number', () => {
  const marks = placeholderMarks();
  expect(new Set(marks).size).toBe(MAX_PLACEHOLDERS);
  expect(marks.join('')).toMatch(/^\p{Mn}+$/u);
});

test('a placeholder names its row, its column and the top byte of its id', () => {
  expect(placeholderText(placeholder(0x02000010, 296, 1))).toBe('\u{10eeee}\u030d\u{1d244}\u030e');
});
