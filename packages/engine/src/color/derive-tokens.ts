// Makes the default theme from the terminal's own colours. The tints come first, and then each colour of text is the
// terminal's if that can be read on all of them, and is otherwise moved until it can.
import { clamp } from '@tessera/support';
import { mixRgb, opaque, toHexString } from './color.js';
import { amountUntil, contrastOf, inkFor, MUTED_CONTRAST, mixUntil, TEXT_CONTRAST, WHITE } from './contrast.js';
import { defaultTokens, hueTokens, type TokenColors } from './default-tokens.js';
import { type ColorDepth, degrade } from './degrade.js';
import { indexToHex, type ReportedColors } from './palette.js';
import { HUES } from './parse-color.js';

const GRAY = 8;
/** Red to cyan, on dark and on light, for a terminal that keeps its palette to itself. */
const STAND_INS = [
  [0xf2777a, 0x7cc98a, 0xe2bf6e, 0x72a7f2, 0xc594ec, 0x5ec6d2],
  [0xc62f3b, 0x1c7c38, 0x946200, 0x1d5fc8, 0x8a3dc2, 0x087686],
];
/** Of the sixteen, those that read best on a background that may be light or dark. */
const SAFE_OF_16 = ['red', 'green', 'magenta', 'blueBright', 'magenta', 'blueBright'];
/** The contrast of the strongest tints with the background. More would leave few palettes their own colours. */
const STRONGEST = 1.35;
const BORDER_CONTRAST = 2;

const nameOf = (index: number): string => (index === GRAY ? 'gray' : HUES[index & 7] + (index > 7 ? 'Bright' : ''));
const channels = (hex: number): number[] => [hex >> 16, (hex >> 8) & 255, hex & 255];
const chroma = (hex: number): number => Math.max(...channels(hex)) - Math.min(...channels(hex));
/** The same hue at its most vivid. */
const vivid = (hex: number): number =>
  channels(hex).reduce((sum, each, _, all) => (sum << 8) | ((255 * (each - Math.min(...all))) / (chroma(hex) || 1)), 0);
/** Some palettes, such as Solarized, keep greys and other hues in the places of the bright colours. */
const isSameHue = (a: number, b: number): boolean =>
  chroma(b) > chroma(a) / 2 && channels(vivid(a)).every((each, at) => Math.abs(each - channels(vivid(b))[at]) < 64);

const withGreys = (tokens: Record<string, string>, muted: string, dim: string, border: string): TokenColors =>
  ({
    ...tokens,
    'text.muted': muted,
    'text.dim': dim,
    'code.comment': muted,
    'code.line_number': dim,
    'border.unfocused': border,
    'bg.selection': 'gray',
  }) as TokenColors;

/** With sixteen colours nothing can be mixed, so each token gets the one that reads best, or that of plain text. */
function chooseOf16({ background, palette }: ReportedColors): TokenColors {
  const choose = (...indexes: number[]): string => {
    const contrast = (index: number): number => contrastOf(palette[index] ?? indexToHex(index), background as number);
    const reaching = (least: number): number | undefined => indexes.find((index) => contrast(index) >= least);
    const index = reaching(TEXT_CONTRAST) ?? reaching(MUTED_CONTRAST);
    return index === undefined ? 'default' : nameOf(index);
  };
  const grey = background === undefined || palette[GRAY] === undefined ? 'default' : choose(GRAY);
  const hues = hueTokens((hue) => (background === undefined ? SAFE_OF_16[hue - 1] : choose(hue, hue + 8)));
  return withGreys(hues, grey, grey, grey);
}

/** The colours of the default theme's tokens, in a terminal that has said this much. */
export function deriveTokens(reported: ReportedColors, depth: ColorDepth): TokenColors {
  if (depth === '16') return chooseOf16(reported);
  const { background } = reported;
  if (background === undefined || depth === 'none') return defaultTokens;
  const palette = depth === 'grey' ? [] : reported.palette;
  const ink = inkFor(background);
  const { foreground = mixRgb(ink, background, 0.1) } = reported;
  const shown = (hex: number): number => (depth === 'truecolor' ? hex : indexToHex(degrade(opaque(hex), depth) & 255));
  const hueAt = (hue: number): number => palette[hue] ?? STAND_INS[ink === WHITE ? 0 : 1][hue - 1];

  // On a background of middling brightness text has no contrast to spare, so there the tints lead away from it.
  const pole = contrastOf(ink, background) > 7 ? ink : ink ^ WHITE;
  const surfaces = [background];
  // Next to pure black, screens show less of a difference than the formula says.
  const emphasis = contrastOf(background, WHITE) > 19 ? 1.4 : 1;
  const tint = (hue: number, strength: number, isTranslucent = false): string | undefined => {
    const contrast = strength ** emphasis;
    const target = mixUntil(hue, pole, (hex) => inkFor(hex) !== pole || contrastOf(hex, pole) < 3);
    const differs = (hex: number): boolean => contrastOf(hex, background) >= contrast;
    const amount = amountUntil(background, target, (hex) => differs(hex) && contrastOf(shown(hex), background) > 1.04);
    const hex = shown(mixRgb(background, target, amount));
    if (contrastOf(hex, ink) < TEXT_CONTRAST || contrastOf(hex, background) > 1.25 * contrast) return undefined;
    surfaces.push(hex);
    return isTranslucent ? `rgba(${channels(target)},${amount})` : toHexString(hex);
  };
  const tints: Record<string, string | undefined> = {
    // It also has to show on a background of the app's own.
    'bg.stripe': tint(pole, 1.07, true),
    'bg.panel': tint(pole, 1.12),
    'bg.highlight': tint(pole, 1.22),
  };
  tints['bg.code'] = tints['bg.panel'];
  // None of the 256 colours may be near enough.
  tints['bg.stripe'] ??= tints['bg.panel'] ?? tints['bg.highlight'] ?? 'transparent';
  // The 256 colours have no faint hues, and an added line must not look like a removed one.
  const hasHues = depth === 'truecolor';
  tints['bg.selection'] = tint(hasHues ? hueAt(6) : pole, STRONGEST) ?? tints['bg.highlight'] ?? 'default';
  for (const [name, hue] of hasHues ? Object.entries({ added: 0x2ea043, removed: 0xff3030 }) : []) {
    tints[`bg.diff_${name}`] = tint(hue, 1.12);
    tints[`bg.diff_${name}_word`] = tint(hue, STRONGEST);
  }

  const worst = (hex: number): number => Math.min(...surfaces.map((surface) => contrastOf(hex, surface)));
  const moved = (from: number, to: number, least: number): number =>
    shown(mixUntil(from, to, (hex) => worst(shown(hex)) >= least));
  const reads = (hex: number | undefined, least: number): boolean => hex !== undefined && worst(hex) >= least;

  const keepsText = reads(reported.foreground ?? foreground, TEXT_CONTRAST);
  const text = keepsText ? foreground : moved(foreground, ink, TEXT_CONTRAST);
  const grey = (least: number): string => {
    const own = palette[GRAY] as number;
    const isQuiet = reads(own, Math.min(least, MUTED_CONTRAST)) && worst(own) < 0.7 * worst(text);
    const mixed = moved(background, text, least);
    return isQuiet ? 'gray' : toHexString(reads(mixed, least) ? mixed : moved(text, ink, least));
  };
  const hues = hueTokens((hue) => {
    const [own, bright] = [palette[hue], palette[hue + 8]];
    // Many terminals draw bold text in the bright colour.
    if (reads(own, TEXT_CONTRAST) && reads(bright ?? own, MUTED_CONTRAST)) return nameOf(hue);
    if (reads(bright, TEXT_CONTRAST) && isSameHue(hueAt(hue), bright as number)) return nameOf(hue + 8);
    return toHexString(moved(hueAt(hue), ink, TEXT_CONTRAST));
  });
  const muted = grey(clamp(worst(text) / 2, MUTED_CONTRAST, TEXT_CONTRAST));
  const plain = keepsText ? 'default' : toHexString(text);
  return {
    ...withGreys(hues, muted, grey(MUTED_CONTRAST), grey(BORDER_CONTRAST)),
    ...Object.fromEntries(Object.entries(tints).filter(([, color]) => color !== undefined)),
    'text.primary': plain,
    'text.secondary': plain,
  };
}
