import { clampUnit } from '@tessera/support';

/** A change of colour. What is left out stays. */
export interface HslShift {
  /** Degrees round the colour wheel. @default 0 */
  readonly hue?: number;
  /** Percentage points, from -100 to 100. @default 0 */
  readonly saturation?: number;
  /** Percentage points, from -100 to 100. @default 0 */
  readonly lightness?: number;
}

/** A `0xrrggbb` after `amount` of a shift. */
export function shiftHsl(color: number, shift: HslShift, amount: number): number {
  const [red, green, blue] = [(color >> 16) / 255, ((color >> 8) & 255) / 255, (color & 255) / 255];
  const high = Math.max(red, green, blue);
  const chroma = high - Math.min(red, green, blue);
  const light = high - chroma / 2;
  let sixths = 0;
  if (chroma > 0 && high === red) sixths = (green - blue) / chroma;
  else if (chroma > 0) sixths = high === green ? (blue - red) / chroma + 2 : (red - green) / chroma + 4;

  const twelfths = sixths * 2 + ((shift.hue ?? 0) * amount) / 30;
  const saturation = (chroma && chroma / (1 - Math.abs(2 * light - 1))) + ((shift.saturation ?? 0) * amount) / 100;
  const lightness = clampUnit(light + ((shift.lightness ?? 0) * amount) / 100);
  const swing = clampUnit(saturation) * Math.min(lightness, 1 - lightness);
  const channel = (phase: number): number => {
    const turn = (((phase + twelfths) % 12) + 12) % 12;
    return Math.round(255 * (lightness - swing * Math.max(-1, Math.min(turn - 3, 9 - turn, 1))));
  };
  return (channel(0) << 16) | (channel(8) << 8) | channel(4);
}
