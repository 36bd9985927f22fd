import { type Color, INHERIT, isIndexed } from '../color/color.js';
import { UNDERLINE, UNDERLINE_SHIFT } from '../grid/cell.js';
import { ATTRIBUTE_BITS } from '../style/resolve.js';
import type { TextStyle } from '../style/style.js';
import { Interpreter } from './interpreter.js';
import { NO_PEN, type Pen, samePen } from './pen.js';
import { CONTROL } from './sequences.js';

/** One line of a program's output, as a terminal would show it. */
export interface OutputLine {
  /** The line of the source in which it starts, counted from 0. A control string can hide whole lines. */
  readonly line: number;
  /** What shows, with no controls but tabs. */
  readonly text: string;
  /** The stretches of `text` that have a style, in order. */
  readonly spans: readonly { readonly start: number; readonly end: number; readonly style: TextStyle }[];
}

/** How much of the source is read ahead of the lines that have been asked for. */
const STRETCH = 65_536;
const UNDERLINES = [false, true, 'double', 'curly', 'dotted', 'dashed'] as const;
const FLAGS = Object.entries(ATTRIBUTE_BITS).filter(([, bit]) => bit !== UNDERLINE);

const colorValue = (color: Color): string =>
  isIndexed(color) ? `ansi256(${color & 255})` : `#${(color & 0xffffff).toString(16).padStart(6, '0')}`;

const styleOf = ({ fg, bg, attrs, link }: Pen): TextStyle => ({
  ...(fg !== INHERIT && { color: colorValue(fg) }),
  ...(bg !== INHERIT && { backgroundColor: colorValue(bg) }),
  ...Object.fromEntries(FLAGS.filter(([, bit]) => attrs & bit).map(([name]) => [name, true])),
  ...((attrs & UNDERLINE) !== 0 && { underline: UNDERLINES[(attrs & UNDERLINE) >> UNDERLINE_SHIFT] }),
  ...(link !== '' && { href: link }),
});

/**
 * The lines of a program's output as `Text` shows them, each as plain text and styles. It reads only as far as it is
 * asked to. A line break at the end adds no line.
 */
export function* outputLines(source: string): Generator<OutputLine> {
  const ready: OutputLine[] = [];
  let spans: { start: number; end: number; style: TextStyle }[] = [];
  let [text, lastPen, line, lineStart] = ['', NO_PEN, 0, 0];
  const add = (piece: string, pen: Pen): void => {
    const [start, end] = [text.length, text.length + piece.length];
    if (!samePen(pen, NO_PEN)) {
      if (samePen(pen, lastPen)) spans[spans.length - 1].end = end;
      else spans.push({ start, end, style: styleOf(pen) });
    }
    text += piece;
    lastPen = pen;
  };
  const endLine = (next: number): void => {
    ready.push({ line, text, spans });
    const read = source.slice(lineStart, next);
    for (let at = read.indexOf('\n'); at >= 0; at = read.indexOf('\n', at + 1)) line++;
    [text, spans, lastPen, lineStart] = ['', [], NO_PEN, next];
  };
  const interpreter = new Interpreter(add, endLine, NO_PEN, 1);
  for (let at = 0; at < source.length; ) {
    // To stop anywhere but at a control would mean to search a long plain stretch again and again.
    const control = source.slice(at + STRETCH).search(CONTROL);
    at = interpreter.read(source, at, control < 0 ? source.length : at + STRETCH + control);
    yield* ready.splice(0);
  }
  interpreter.flush();
  if (text !== '') yield { line, text, spans };
}
