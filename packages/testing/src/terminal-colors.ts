import type { ColorScheme } from '@tessera/react';
import { type Rgb, toRgb } from '@tessera/react';

const HUES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];
export const COLOR_NAMES = [...HUES, 'gray', ...HUES.slice(1).map((hue) => `${hue}Bright`)];

/** The look of the emulated terminal. */
export interface TerminalColors {
  readonly foreground: string;
  readonly background: string;
  readonly palette: readonly string[];
}

/** The colours that an emulated terminal has and reports, each as `#rrggbb`. It keeps quiet about those left out. */
export interface TestTerminalColors {
  readonly foreground?: string;
  readonly background?: string;
  /** Up to sixteen, from black to bright white. */
  readonly palette?: readonly string[];
}

/** The same in numbers. What is not `#rrggbb` throws. */
export function toNumbers({ foreground, background, palette = [] }: TestTerminalColors): {
  foreground?: number;
  background?: number;
  palette: (number | undefined)[];
} {
  const parse = (color: string | undefined): number | undefined => {
    if (color === undefined) return undefined;
    if (!/^#[\da-f]{6}$/i.test(color)) throw new TypeError(`A terminal's colour is written #rrggbb, not "${color}".`);
    return Number.parseInt(color.slice(1), 16);
  };
  return { foreground: parse(foreground), background: parse(background), palette: palette.map(parse) };
}

/** How a terminal looks: as it reports, and otherwise as its scheme does. */
export function lookOf(scheme: ColorScheme, given: TestTerminalColors = {}): TerminalColors {
  const own = TERMINAL_COLORS[scheme];
  return {
    foreground: given.foreground ?? own.foreground,
    background: given.background ?? own.background,
    palette: own.palette.map((color, index) => given.palette?.[index] ?? color),
  };
}

const hexes = (list: string): string[] => list.split(' ').map((hex) => `#${hex}`);

export const TERMINAL_COLORS: Record<ColorScheme, TerminalColors> = {
  dark: {
    foreground: '#d6d9e0',
    background: '#16181d',
    palette: hexes(
      '23262e f2777e 7fcf8c e6c275 6ea8f5 c491ee 5cc8d4 c8ccd4 767d8c ff8f96 9be3a6 f5d892 92c0ff d9b0fb 86dfe9 ffffff',
    ),
  },
  light: {
    foreground: '#23272f',
    background: '#fcfcfa',
    palette: hexes(
      '23272f c4303d 1f7f3b 946400 1f61c9 8a3fc0 0b7785 c9ccd2 737a87 dd4653 2c964b ad7a09 3a7be0 a05ad6 1690a0 ffffff',
    ),
  },
};

/** The `#rrggbb` that a cell's colour has in a terminal. */
export function toHex(color: string, { palette }: TerminalColors): string {
  if (color.startsWith('#')) return color;
  const index = COLOR_NAMES.includes(color) ? COLOR_NAMES.indexOf(color) : Number(color.slice('ansi256('.length, -1));
  if (index < 16) return palette[index];
  const { red, green, blue } = toRgb(color) as Rgb;
  return `#${Buffer.from([red, green, blue]).toString('hex')}`;
}
