import fc from 'fast-check';
import { Lexer } from 'marked';
import { runs } from '../../../../test/support/runs.js';
import { MarkdownLexer } from './lexer.js';

const LINES = [
  'word',
  'a | b',
  'Z  ',
  'é',
  '\u00a0x',
  ' in',
  '\tin',
  '',
  ' ',
  '# h',
  '- i',
  '1. n',
  '|-|-|',
  '---',
  '> q',
  '<div>',
  '```',
];

test("a paragraph is what marked's own rule makes of it", () => {
  const paragraphOf = (lexer, source) => lexer.tokenizer.paragraph(source);
  const sources = fc.array(fc.constantFrom(...LINES), { maxLength: 5 }).map((lines) => lines.join('\n'));
  fc.assert(
    fc.property(sources, (source) => {
      expect(paragraphOf(new MarkdownLexer(), source)).toEqual(paragraphOf(new Lexer({ gfm: true }), source));
    }),
    runs(500),
  );
});
