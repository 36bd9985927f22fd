import { INHERIT } from '../color/color.js';
import { SHOWN_ON_BLANK } from '../grid/cell.js';
import type { AmbiguousWidth } from './clusters.js';
import { shapeString } from './shape.js';
import type { Shaped } from './shaped.js';
import { toAnsi } from './to-ansi.js';
import { HYPHENATED, type Lines, SPAN, type WrapMode, wrap } from './wrap.js';

/** Rewrites one line of output. The line holds colour codes, and so may the result. */
export type LineTransform = (line: string, index: number) => string;

/** Applies a transform to each line, and joins the results. */
export function transformLines(shaped: Shaped, { spans }: Lines, transform: LineTransform): string {
  const lines: string[] = [];
  for (let at = 0; at < spans.length; at += SPAN) {
    const hyphen = spans[at + 2] & HYPHENATED ? '-' : '';
    lines.push(transform(toAnsi(shaped, spans[at], spans[at + 1]) + hyphen, at / SPAN));
  }
  return lines.join('\n');
}

/** Inputs draw their caret as a styled space at the end of the text. Wrapping must not drop that as it does other spaces. */
function withCaretsHeld(shaped: Shaped): Shaped {
  const { units, runs } = shaped;
  const last = runs?.at(-1);
  if (!last || !units.endsWith(' ') || (last.pen.bg === INHERIT && !(last.pen.attrs & SHOWN_ON_BLANK))) return shaped;
  if (/[^ ]/.test(units.slice(last.start))) return shaped;
  return { ...shaped, units: units.slice(0, last.start).padEnd(units.length, '_') };
}

/** Most texts are one short line, and those of one width share its description. */
const shortLines = new Array<Lines | undefined>(256);

function oneLine(width: number): Lines {
  const lines = shortLines[width] ?? { spans: [0, width, 0], width, height: 1 };
  if (width < shortLines.length) shortLines[width] = lines;
  return lines;
}

/** The content of one `Text`, which can be fitted to any width. */
export class TextBlock {
  /** Its lines where there is no limit. */
  readonly natural: Lines;
  #fitted: Lines | undefined;
  #fittedLimit = -1;
  #output: TextBlock | undefined;
  #outputLines: Lines | undefined;

  constructor(
    readonly shaped: Shaped,
    readonly mode: WrapMode,
    readonly transform?: LineTransform,
  ) {
    const { units } = shaped;
    this.natural =
      units !== '' && !units.includes('\n') ? oneLine(units.length) : wrap(shaped, Number.POSITIVE_INFINITY, true);
  }

  /** The lines at a width. Lines that are too long for it are cut when they are painted. */
  fit(limit: number): Lines {
    const { natural, mode } = this;
    if (limit >= natural.width) return natural;
    // Lines that fit a narrower limit than they were made for are the lines of that limit too.
    if (this.#fitted !== undefined && limit <= this.#fittedLimit && limit >= this.#fitted.width) return this.#fitted;
    const wraps = limit > 0 && !mode.startsWith('truncate');
    this.#fitted = wraps ? wrap(withCaretsHeld(this.shaped), limit, mode !== 'hard') : { ...natural, width: limit };
    this.#fittedLimit = limit;
    return this.#fitted;
  }

  /** What a transform makes of the lines at a width. It does not take part in layout, and is not wrapped again. */
  output(limit: number, transform: LineTransform, ambiguous: AmbiguousWidth): TextBlock {
    const lines = this.fit(limit);
    if (this.#output === undefined || lines !== this.#outputLines) {
      this.#output = new TextBlock(shapeString(transformLines(this.shaped, lines, transform), ambiguous), 'wrap');
      this.#outputLines = lines;
    }
    return this.#output;
  }
}
