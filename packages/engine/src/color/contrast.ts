import { mixRgb } from './color.js';

export const [BLACK, WHITE] = [0x000000, 0xffffff];

/** The contrasts that WCAG asks of text, and of what is secondary. */
export const [TEXT_CONTRAST, MUTED_CONTRAST] = [4.5, 3];

const linear = (channel: number): number => (channel <= 10 ? channel / 3294.6 : ((channel + 14.025) / 269.025) ** 2.4);

const luminance = (hex: number): number =>
  0.2126 * linear((hex >> 16) & 255) + 0.7152 * linear((hex >> 8) & 255) + 0.0722 * linear(hex & 255) + 0.05;

/** WCAG's contrast of two `0xrrggbb`, from 1 to 21. */
export function contrastOf(first: number, second: number): number {
  const ratio = luminance(first) / luminance(second);
  return Math.max(ratio, 1 / ratio);
}

/** White or black, whichever is easier to read on a background. It always has a contrast above 4.5. */
export const inkFor = (background: number): number =>
  contrastOf(WHITE, background) > contrastOf(BLACK, background) ? WHITE : BLACK;

/** How far to go from one colour to another, in whole percent from 0 to 1, until the mixture passes a test. */
export function amountUntil(from: number, to: number, passes: (hex: number) => boolean): number {
  let percent = 0;
  while (percent < 100 && !passes(mixRgb(from, to, percent / 100))) percent++;
  return percent / 100;
}

/** The first colour on the way from one to another that passes a test, or else the last. */
export const mixUntil = (from: number, to: number, passes: (hex: number) => boolean): number =>
  mixRgb(from, to, amountUntil(from, to, passes));
