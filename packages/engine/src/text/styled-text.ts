import { NO_PEN, nestPen, type Pen, safeLink, samePen } from './pen.js';
import { applySgr } from './sgr.js';
import type { Run } from './shaped.js';

// All controls but tab and line feed, and the marks that reorder text.
const CONTROLS = '\\0-\\x08\\x0b-\\x1f\\x7f-\\x9f\\u061c\\u200e\\u200f\\u2028-\\u202e\\u2066-\\u2069';
const CONTROL = new RegExp(`[${CONTROLS}]`);
const LITERAL_CONTROL = new RegExp(`\\r\\n|[${CONTROLS}]`, 'g');

// A control string that is never terminated ends with its line, so that it cannot swallow the rest of the text.
const SEQUENCE = new RegExp(
  [
    '(?:\\x1b\\[|\\x9b)([0-?]*)([ -/]*[@-~])?',
    '(\\x1b[\\]PX^_]|[\\x90\\x98\\x9d-\\x9f])([^\\x07\\x1b\\x9c\\n]*)(?:\\x07|\\x1b\\\\|\\x9c)?',
    '\\x1b[ -/]*[0-~]',
    `[${CONTROLS}]`,
  ].join('|'),
  'g',
);

function symbolFor(control: string): string {
  if (control === '\r\n') return '\n';
  const code = control.charCodeAt(0);
  if (code < 0x20 || code === 0x7f) return String.fromCharCode(code === 0x7f ? 0x2421 : 0x2400 + code);
  return `<U+${code.toString(16).toUpperCase().padStart(4, '0')}>`;
}

/** Collects strings into plain text and style runs. This is where escape sequences stop. */
export class StyledText {
  text = '';
  runs: Run[] | undefined;

  /**
   * Adds a string that stands in an element styled `outer`. `codes` is the style that the colour codes of the
   * element's earlier strings have left, and the result is that style after this one.
   */
  append(source: string, outer: Pen = NO_PEN, codes: Pen = NO_PEN, literal = false): Pen {
    if (literal || !CONTROL.test(source)) {
      this.#add(literal ? source.replace(LITERAL_CONTROL, symbolFor) : source, nestPen(outer, codes));
      return codes;
    }
    let pen = codes;
    let done = 0;
    for (const match of source.matchAll(SEQUENCE)) {
      const [whole, parameters, final, opener, body] = match;
      this.#add(source.slice(done, match.index), nestPen(outer, pen));
      done = match.index + whole.length;
      if (final === 'm' && /^[\d;:]*$/.test(parameters)) pen = applySgr(pen, parameters);
      else if (whole === '\u2028' || whole === '\u2029') this.#add('\n', nestPen(outer, pen));
      else if (opener === '\x1b]' || opener === '\x9d') {
        const link = /^8;[^;]*;(.*)$/s.exec(body);
        if (link) pen = { ...pen, link: safeLink(link[1]) };
      }
    }
    this.#add(source.slice(done), nestPen(outer, pen));
    return pen;
  }

  #add(text: string, pen: Pen): void {
    if (text === '') return;
    const last = this.runs === undefined ? NO_PEN : this.runs[this.runs.length - 1].pen;
    if (pen !== last && !samePen(pen, last)) {
      this.runs ??= this.text === '' ? [] : [{ start: 0, pen: NO_PEN }];
      this.runs.push({ start: this.text.length, pen });
    }
    this.text += text;
  }
}

/** A string without its escape sequences and controls. Tabs and line feeds stay. */
export function stripControls(source: string): string {
  return source.replace(SEQUENCE, '');
}
