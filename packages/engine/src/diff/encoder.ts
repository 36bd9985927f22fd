import type { Color } from '../color/color.js';
import { type ColorDepth, degrade } from '../color/degrade.js';
import { ITALIC, LINK_SHIFT, SHOWN, STYLE, UNDERLINE, UNDERLINE_SHIFT } from '../grid/cell.js';
import type { GlyphTable } from '../grid/glyph-table.js';
import { ByteBuffer } from './byte-buffer.js';
import { colorParameters, linkSequence, sgrChange } from './sgr-change.js';

/** What a terminal can show of a cell's style. */
export interface StyleSupport {
  readonly colorDepth: ColorDepth;
  /** Whether it takes any SGR at all. A file does not. */
  readonly styles: boolean;
  /** @default true */
  readonly italics?: boolean;
  readonly links: boolean;
  /** Whether links get an id, by which a terminal knows the pieces of one that is wrapped or redrawn. */
  readonly linkIds?: boolean;
  /** The longest OSC string that it takes, if it has a limit that matters. */
  readonly maxStringBytes?: number;
  /** Whether it knows curly, dotted and the other underlines. Those that do not may misread them. */
  readonly underlineStyles: boolean;
}

/** A cell's colours and attributes as the terminal can show them. */
export function supportedAttributes(attrs: number, support: StyleSupport): number {
  if (!support.styles) return 0;
  const shown = attrs & (support.links ? SHOWN : STYLE) & (support.italics === false ? ~ITALIC : -1);
  return shown & UNDERLINE && !support.underlineStyles ? (shown & ~UNDERLINE) | (1 << UNDERLINE_SHIFT) : shown;
}

/** The same for every piece of a link, in every frame and in the history. */
function linkId(url: string): string {
  let hash = 0;
  for (let at = 0; at < url.length; at++) hash = (Math.imul(hash, 31) + url.charCodeAt(at)) >>> 0;
  return hash.toString(36);
}

/** The sequence that starts a link, or ends one. A target that is too long for the terminal is no link. */
export function supportedLink(
  url: string,
  { linkIds, maxStringBytes = Number.POSITIVE_INFINITY }: StyleSupport,
): string {
  const sequence = linkSequence(url, linkIds && url !== '' ? `id=${linkId(url)}` : '');
  return sequence.length > maxStringBytes ? linkSequence('') : sequence;
}

const UNKNOWN = -1;
const LONGEST_COLORS = '\x1b[38;2;255;255;255;48;2;255;255;255m'.length;

/** Writes escape sequences, and remembers the cursor and the style that they leave, so as to write few. */
export class Encoder {
  readonly out = new ByteBuffer();
  /** The cursor. After the last column or a disputed cluster, only the terminal knows its column. */
  x = UNKNOWN;
  y = 0;
  // The style of the last cell, before it was degraded.
  fg: Color = 0;
  bg: Color = 0;
  attrs = 0;
  /** Whether autowrap is off, which it must be wherever a character could pass the right edge. */
  edgeGuarded = false;

  /** @param absolute Whether row 0 is the top of the window. Inline it is wherever the app began. */
  constructor(
    readonly support: StyleSupport,
    readonly glyphs: GlyphTable,
    readonly absolute: boolean,
  ) {}

  forgetColumn(): void {
    this.x = UNKNOWN;
  }

  /** Makes the next move an absolute one. Only for an encoder that can make those. */
  forgetPosition(): void {
    this.x = this.y = UNKNOWN;
  }

  moveTo(x: number, y: number): void {
    const { out } = this;
    if (y !== this.y) {
      if (y === this.y + 1 && x === 0 && this.y !== UNKNOWN) {
        out.ascii('\r\n');
        this.x = 0;
      } else if (this.absolute && (x !== this.x || this.y === UNKNOWN)) {
        out.position(x, y);
        this.x = x;
      } else out.csi(Math.abs(y - this.y), y > this.y ? 'B' : 'A');
      this.y = y;
    }
    if (x === this.x) return;
    if (x === 0) out.ascii('\r');
    else if (x === this.x - 1) out.ascii('\b');
    else if (x > this.x && this.x !== UNKNOWN) out.csi(x - this.x, 'C');
    else out.csi(x + 1, 'G');
    this.x = x;
  }

  style(fg: Color, bg: Color, attrs: number): void {
    const { support } = this;
    const depth = support.colorDepth;
    if (attrs === this.attrs) this.#colors(degrade(fg, depth), degrade(bg, depth));
    else {
      const from = supportedAttributes(this.attrs, support);
      const to = supportedAttributes(attrs, support);
      const oldFg = degrade(this.fg, depth);
      const oldBg = degrade(this.bg, depth);
      this.out.ascii(sgrChange(oldFg, oldBg, from & STYLE, degrade(fg, depth), degrade(bg, depth), to & STYLE, true));
      if (from >> LINK_SHIFT !== to >> LINK_SHIFT)
        this.out.ascii(supportedLink(this.glyphs.link(to >> LINK_SHIFT), support));
    }
    this.fg = fg;
    this.bg = bg;
    this.attrs = attrs;
  }

  /** Goes back to the terminal's own style, as is needed before an erase, a scroll and the end of a frame. */
  resetStyle(): void {
    if ((this.fg | this.bg | this.attrs) !== 0) this.style(0, 0, 0);
  }

  guardEdge(on: boolean): void {
    if (on !== this.edgeGuarded) this.out.ascii(on ? '\x1b[?7l' : '\x1b[?7h');
    this.edgeGuarded = on;
  }

  /** Most changes of style are of colour alone, and in a picture every cell has one, so these make no strings. */
  #colors(fg: Color, bg: Color): void {
    const { out } = this;
    const depth = this.support.colorDepth;
    const isNewFg = fg !== degrade(this.fg, depth);
    const isNewBg = bg !== degrade(this.bg, depth);
    if (!isNewFg && !isNewBg) return;
    out.reserve(LONGEST_COLORS);
    out.bytes[out.length++] = 0x1b;
    out.bytes[out.length++] = 0x5b;
    // Without parameters it is a reset, which is the shortest way back to the terminal's own colours.
    if ((fg | bg | this.attrs) === 0) out.length++;
    else {
      if (isNewFg) colorParameters(fg, 30, out);
      if (isNewBg) colorParameters(bg, 40, out);
    }
    out.bytes[out.length - 1] = 0x6d;
  }
}
