import { type Color, DEFAULT_COLOR, INHERIT, isIndexed, mixRgb, opaque } from './color.js';
import { defaultTokens, type TokenColors } from './default-tokens.js';
import { parseColor } from './parse-color.js';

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

/** What a terminal has said of its colours, each as `0xrrggbb`. Any of them may be missing. */
export interface ReportedColors {
  foreground?: number;
  background?: number;
  readonly palette: (number | undefined)[];
}

/** What a terminal's colours look like, which blending has to know, and the default theme that follows from them. */
export class Palette {
  foreground = 0xe5e5e5;
  background = 0x000000;
  /** True once a blend has depended on a default colour, which makes it worth asking the terminal. */
  consulted = false;
  tokens: TokenColors = defaultTokens;
  /** The same for the default theme. */
  tokensConsulted = false;
  /** What stands in for the terminal's foreground if that is too faint on the tints, and otherwise `INHERIT`. */
  strongerText: Color = INHERIT;
  #tints: (Color | undefined)[] = [];
  #indexed: ReportedColors['palette'] = [];

  adopt({ foreground, background, palette }: ReportedColors, tokens: TokenColors): void {
    this.foreground = foreground ?? this.foreground;
    this.background = background ?? this.background;
    this.#indexed = [...palette];
    this.tokens = tokens;
    this.strongerText = parseColor(tokens['text.primary']) || INHERIT;
    if (this.strongerText === INHERIT) return;
    const tints = Object.entries(tokens).filter(([token, color]) => token.startsWith('bg.') && color !== 'default');
    this.#tints = tints.map(([, color]) => parseColor(color as string));
  }

  /** Whether text without a colour needs `strongerText` in an element. Outside widgets and tints it is the user's own. */
  isTextFaint(background: Color, isWidget: boolean): boolean {
    return background === INHERIT || background === DEFAULT_COLOR ? isWidget : this.#tints.includes(background);
  }

  /** Lays `over` on `under`. Each of the last two arguments says whether that colour is a foreground. */
  blend(under: Color, over: Color, alpha: number, underIsText: boolean, overIsText: boolean): Color {
    if (under === over && underIsText === overIsText) return under;
    return opaque(mixRgb(this.hex(under, underIsText), this.hex(over, overIsText), alpha));
  }

  /** The `0xrrggbb` that a colour shows as. */
  hex(color: Color, isText: boolean): number {
    if (isIndexed(color)) return this.#indexed[color & 255] ?? indexToHex(color & 255);
    if (color !== DEFAULT_COLOR) return color & 0xffffff;
    this.consulted = true;
    return isText ? this.foreground : this.background;
  }
}
