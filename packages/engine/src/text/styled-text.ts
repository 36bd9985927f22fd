import type { AmbiguousWidth } from './clusters.js';
import { Interpreter } from './interpreter.js';
import { NO_PEN, nestPen, type Pen, samePen } from './pen.js';
import { CONTROL, CONTROLS } from './sequences.js';
import type { Run } from './shaped.js';

const LITERAL_CONTROL = new RegExp(`\\r\\n|[${CONTROLS}]`, 'g');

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

  constructor(readonly ambiguous: AmbiguousWidth = 1) {}

  /**
   * Adds a string that stands in an element styled `outer`. `codes` is the style that the colour codes of the
   * element's earlier strings have left, and the result is that style after this one.
   */
  append(source: string, outer: Pen = NO_PEN, codes: Pen = NO_PEN, literal = false): Pen {
    if (literal || !CONTROL.test(source)) {
      this.#add(literal ? source.replace(LITERAL_CONTROL, symbolFor) : source, nestPen(outer, codes));
      return codes;
    }
    const add = (text: string, pen: Pen): void => this.#add(text, nestPen(outer, pen));
    const interpreter: Interpreter = new Interpreter(add, () => add('\n', interpreter.pen), codes, this.ambiguous);
    interpreter.read(source);
    interpreter.flush();
    return interpreter.pen;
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
