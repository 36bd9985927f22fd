import type { TextStyle, UnderlineStyle } from '@tessera/react';
import type { IBufferCell } from '@xterm/headless';

/** xterm.js has the underline's style on every cell, but leaves it out of its types. */
type Cell = IBufferCell & { getUnderlineStyle?(): number };

const UNDERLINES: readonly UnderlineStyle[] = ['single', 'double', 'curly', 'dotted', 'dashed'];

const underlineOf = (cell: Cell): number => (cell.isUnderline() ? (cell.getUnderlineStyle?.() ?? 1) || 1 : 0);

const attributesOf = (cell: Cell): number =>
  (cell.isBold() && 1) |
  (cell.isDim() && 2) |
  (cell.isItalic() && 4) |
  (cell.isBlink() && 8) |
  (cell.isInverse() && 16) |
  (cell.isInvisible() && 32) |
  (cell.isStrikethrough() && 64) |
  (underlineOf(cell) << 7);

/** Whether two cells can be painted in one run. */
export function haveSameStyle(a: Cell, b: Cell): boolean {
  if (a.isAttributeDefault() || b.isAttributeDefault()) return a.isAttributeDefault() === b.isAttributeDefault();
  return (
    a.getFgColor() === b.getFgColor() &&
    a.getBgColor() === b.getBgColor() &&
    a.getFgColorMode() === b.getFgColorMode() &&
    a.getBgColorMode() === b.getBgColorMode() &&
    attributesOf(a) === attributesOf(b)
  );
}

const colorOf = (isRgb: boolean, value: number): string =>
  isRgb ? `#${value.toString(16).padStart(6, '0')}` : `ansi256(${value})`;

/** What the program has set on a cell. The rest is inherited from the widget. */
export function styleOf(cell: Cell): TextStyle | undefined {
  if (cell.isAttributeDefault()) return undefined;
  const style: { -readonly [Name in keyof TextStyle]: TextStyle[Name] } = {};
  if (!cell.isFgDefault()) style.color = colorOf(cell.isFgRGB(), cell.getFgColor());
  if (!cell.isBgDefault()) style.backgroundColor = colorOf(cell.isBgRGB(), cell.getBgColor());
  if (cell.isBold()) style.bold = true;
  if (cell.isDim()) style.dimColor = true;
  if (cell.isItalic()) style.italic = true;
  if (cell.isBlink()) style.blink = true;
  if (cell.isInverse()) style.inverse = true;
  if (cell.isInvisible()) style.hidden = true;
  if (cell.isStrikethrough()) style.strikethrough = true;
  if (cell.isUnderline()) style.underline = UNDERLINES[underlineOf(cell) - 1] ?? true;
  return style;
}
