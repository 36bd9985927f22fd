/**
 * A colour in one small integer. The top byte is its kind: 0 is the terminal's default, 1 an index into the terminal's
 * palette, 2 opaque RGB, and 3 to 102 RGB with an opacity of 0 to 99 percent.
 */
export type Color = number;

export const DEFAULT_COLOR: Color = 0;
/** Stands where a style leaves the colour to its surroundings. Never stored in a cell. */
export const INHERIT: Color = -1;

const INDEXED = 0x1000000;
const RGB = 0x2000000;
const TRANSLUCENT = 0x3000000;

export const indexed = (index: number): Color => INDEXED | index;
/** An indexed colour that carries a picture's id, and so reaches the terminal unchanged at any colour depth. */
export const pinned = (index: number): Color => INDEXED | 0x100 | index;
export const isPinned = (color: Color): boolean => color >> 8 === 0x10001;
export const opaque = (hex: number): Color => RGB | (hex & 0xffffff);
export const rgb = (red: number, green: number, blue: number): Color => RGB | (red << 16) | (green << 8) | blue;

export const isIndexed = (color: Color): boolean => color >> 24 === 1;
export const isOpaqueRgb = (color: Color): boolean => color >> 24 === 2;
export const isTranslucent = (color: Color): boolean => color >= TRANSLUCENT;
export const alphaOf = (color: Color): number => (color >= TRANSLUCENT ? ((color >> 24) - 3) / 100 : 1);

export function withAlpha(hex: number, alpha: number): Color {
  const percent = Math.round(alpha * 100);
  return percent >= 100 ? opaque(hex) : ((percent + 3) << 24) | (hex & 0xffffff);
}

/** A `0xrrggbb` as `#rrggbb`. */
export const toHexString = (hex: number): string => `#${hex.toString(16).padStart(6, '0')}`;

function mixChannel(from: number, to: number, share: number, shift: number): number {
  const start = (from >> shift) & 255;
  return (start + (((to >> shift) & 255) - start) * share + 0.5) << shift;
}

/** The `0xrrggbb` that lies `amount` (0 to 1) of the way from one `0xrrggbb` to another. */
export function mixRgb(from: number, to: number, amount: number): number {
  const share = amount > 0 ? Math.min(amount, 1) : 0;
  return mixChannel(from, to, share, 16) | mixChannel(from, to, share, 8) | mixChannel(from, to, share, 0);
}
