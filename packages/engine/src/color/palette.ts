import { type Color, DEFAULT_COLOR, isIndexed, mixRgb, opaque } from './color.js';

// xterm's defaults. Users change these sixteen, so they only serve where a colour has to be guessed.
const BASE = [
  0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5, 0x7f7f7f, 0xff0000, 0x00ff00,
  0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
];

const cubeLevel = (step: number): number => (step === 0 ? 0 : 55 + step * 40);

/** The usual `0xrrggbb` of one of the 256 indexed colours. */
export function indexToHex(index: number): number {
  if (index < 16) return BASE[index];
  if (index >= 232) return (8 + (index - 232) * 10) * 0x010101;
  const cube = index - 16;
  return (cubeLevel(Math.floor(cube / 36)) << 16) | (cubeLevel(Math.floor(cube / 6) % 6) << 8) | cubeLevel(cube % 6);
}

/** The perceived brightness of a `0xrrggbb`, from 0 to 255. */
export function brightness(hex: number): number {
  return 0.299 * ((hex >> 16) & 255) + 0.587 * ((hex >> 8) & 255) + 0.114 * (hex & 255);
}

/** What a terminal's default colours look like, which blending has to know. */
export class Palette {
  foreground = 0xe5e5e5;
  background = 0x000000;
  /** True once a blend has depended on a default colour, which makes it worth asking the terminal. */
  consulted = false;

  /** Lays `over` on `under`. Each of the last two arguments says whether that colour is a foreground. */
  blend(under: Color, over: Color, alpha: number, underIsText: boolean, overIsText: boolean): Color {
    if (under === over && underIsText === overIsText) return under;
    return opaque(mixRgb(this.hex(under, underIsText), this.hex(over, overIsText), alpha));
  }

  /** The `0xrrggbb` that a colour shows as. */
  hex(color: Color, isText: boolean): number {
    if (color !== DEFAULT_COLOR) return isIndexed(color) ? indexToHex(color & 255) : color & 0xffffff;
    this.consulted = true;
    return isText ? this.foreground : this.background;
  }
}
