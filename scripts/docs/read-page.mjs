import { marked } from 'marked';

/**
 * @typedef {{ line: number, headings: string[] }} Place `headings` are those that it is under, the nearest first.
 * @typedef {Place & { text: string }} Passage
 * @typedef {Place & { header: string[], rows: { line: number, cells: string[] }[] }} Table
 * @typedef {{ path: string, headings: Passage[], prose: Passage[], samples: Passage[], tables: Table[] }} Page
 */

/** @type {(text: string, index: number) => number} */
export const linesBefore = (text, index) => text.slice(0, index).split('\n').length - 1;

/** @type {(text: string, line: number) => { code: string, line: number, index: number }[]} What is in backticks. */
export const codeIn = (text, line) =>
  [...text.matchAll(/`([^`]+)`/g)].map(({ 1: code, index }) => ({
    code,
    index,
    line: line + linesBefore(text, index),
  }));

/**
 * Cuts a page of Markdown into its blocks, each with its line.
 * @param {string} path
 * @param {string} source
 * @returns {Page}
 */
export function readPage(path, source) {
  /** @type {Page} */
  const page = { path, headings: [], prose: [], samples: [], tables: [] };
  /** @type {string[]} By level. */
  const open = [];
  let index = 0;

  /** @param {import('marked').Token[]} tokens */
  function read(tokens) {
    for (const token of /** @type {import('marked').MarkedToken[]} */ (tokens)) {
      if (token.type === 'list') for (const item of token.items) read(item.tokens);
      else if (token.type === 'blockquote') read(token.tokens);
      else if (token.raw.trim()) {
        // The lines of a nested block have lost their indent, so they are found one by one.
        const starts = token.raw
          .trim()
          .split('\n')
          .map((text) => {
            index = Math.max(index, source.indexOf(text.trim(), index) + text.trim().length);
            return index;
          });
        add(token, linesBefore(source, starts[0]) + 1);
      }
    }
  }

  /** @type {(token: import('marked').MarkedToken, line: number) => void} */
  function add(token, line) {
    if (token.type === 'heading') {
      open.length = token.depth;
      open[token.depth - 1] = token.text.replaceAll('`', '');
    }
    const headings = open.filter(Boolean).reverse();
    if (token.type === 'heading') page.headings.push({ line, headings, text: headings[0] });
    else if (token.type === 'paragraph' || token.type === 'text') page.prose.push({ line, headings, text: token.raw });
    else if (token.type === 'code' && token.lang === 'tsx')
      page.samples.push({ line: line + 1, headings, text: token.text });
    else if (token.type === 'table') {
      const rows = token.rows.map((cells, at) => ({ line: line + 2 + at, cells: cells.map(({ text }) => text) }));
      page.tables.push({ line, headings, header: token.header.map(({ text }) => text), rows });
    }
  }

  read(marked.lexer(source));
  return page;
}
