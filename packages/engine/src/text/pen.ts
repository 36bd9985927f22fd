import { type Color, INHERIT } from '../color/color.js';
import { addAttributes } from '../grid/cell.js';

/** A text style. Colours may be `INHERIT`, and an empty link is none. */
export interface Pen {
  readonly fg: Color;
  readonly bg: Color;
  readonly attrs: number;
  readonly link: string;
  /** The nested `Text` that the characters came from, so that the mouse can find it. */
  readonly owner?: object;
}

export const NO_PEN: Pen = { fg: INHERIT, bg: INHERIT, attrs: 0, link: '' };

/** The style of something styled `inner` inside something styled `outer`. */
export function nestPen(outer: Pen, inner: Pen): Pen {
  if (outer === NO_PEN) return inner;
  if (inner === NO_PEN) return outer;
  return {
    fg: inner.fg === INHERIT ? outer.fg : inner.fg,
    bg: inner.bg === INHERIT ? outer.bg : inner.bg,
    attrs: addAttributes(outer.attrs, inner.attrs),
    link: inner.link || outer.link,
    owner: inner.owner ?? outer.owner,
  };
}

export function samePen(a: Pen, b: Pen): boolean {
  return a.fg === b.fg && a.bg === b.bg && a.attrs === b.attrs && a.link === b.link && a.owner === b.owner;
}

// The limit of VTE and iTerm2.
const MAX_LINK_LENGTH = 2083;

/** A link target that is safe inside OSC 8: printable ASCII, with all else percent-encoded. Too long a one is dropped. */
export function safeLink(url: string): string {
  const safe = url.replace(/[^\x21-\x7e]+/g, (text) =>
    Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&'),
  );
  return safe.length > MAX_LINK_LENGTH ? '' : safe;
}
