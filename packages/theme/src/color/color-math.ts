import { type Rgb, toRgb } from '@tessera/react';
import { clampUnit } from '@tessera/support';

export function channelsOf(color: string): Rgb {
  const rgb = toRgb(color);
  if (rgb === undefined) throw new Error(`"${color}" is not a colour. For a token, pass theme.color(token).`);
  return rgb;
}

export function formatHex({ red, green, blue, alpha }: Omit<Rgb, 'isExact'>): string {
  const bytes = alpha < 1 ? [red, green, blue, alpha * 255] : [red, green, blue];
  return `#${Buffer.from(bytes.map(Math.round)).toString('hex')}`;
}

/** The colour that lies `amount` (0 to 1) of the way from one colour to another, as `#rrggbb`. */
export function mix(from: string, to: string, amount = 0.5): string {
  const [a, b] = [channelsOf(from), channelsOf(to)];
  const between = (channel: 'red' | 'green' | 'blue' | 'alpha'): number =>
    a[channel] + (b[channel] - a[channel]) * clampUnit(amount);
  return formatHex({ red: between('red'), green: between('green'), blue: between('blue'), alpha: between('alpha') });
}

const towardsGrey = (color: string, level: number, amount: number): string =>
  mix(color, formatHex({ red: level, green: level, blue: level, alpha: channelsOf(color).alpha }), amount);

/** Moves a colour towards white, by an amount from 0 to 1. */
export const lighten = (color: string, amount: number): string => towardsGrey(color, 255, amount);

/** Moves a colour towards black, by an amount from 0 to 1. */
export const darken = (color: string, amount: number): string => towardsGrey(color, 0, amount);

/** Moves a colour towards the grey that is as bright, by an amount from 0 to 1. */
export function desaturate(color: string, amount: number): string {
  const { red, green, blue } = channelsOf(color);
  return towardsGrey(color, 0.299 * red + 0.587 * green + 0.114 * blue, amount);
}

function luminance(color: string): number {
  const { red, green, blue } = channelsOf(color);
  const linear = (channel: number): number =>
    channel <= 10 ? channel / 255 / 12.92 : ((channel / 255 + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

/** The contrast of two colours as WCAG defines it, from 1 to 21. Body text wants 4.5. */
export function contrast(first: string, second: string): number {
  const [a, b] = [luminance(first) + 0.05, luminance(second) + 0.05];
  return Math.max(a / b, b / a);
}
