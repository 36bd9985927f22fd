import type { ReactNode } from 'react';
import { Canvas, type Surface } from 'tessera-tui';
import { createGradient, darken, lighten } from 'tessera-tui/theme';
import { BRAND } from './brand.js';

/** The name, in tiles that are two columns wide. */
const NAME = [
  '### ### ### ### ### ##  ###',
  ' #  #   #   #   #   # # # #',
  ' #  ##  ### ### ##  ##  ###',
  ' #  #     #   # #   # # # #',
  ' #  ### ### ### ### # # # #',
];
const NAME_TILES = NAME[0].length;
export const BANNER_SIZE = { columns: NAME_TILES * 2, rows: NAME.length };

const COLORS = createGradient(BRAND);

/** A number from 0 to 1 that looks random, and is always the same for a tile. */
const chance = (x: number, y: number): number => Math.abs(Math.sin(x * 127.1 + y * 311.7) * 43_758.5453) % 1;

/** A loose tile beside the name. They thin out with their distance from it, in waves that travel outwards. */
function looseTile(distance: number, reach: number, luck: number, time: number): string {
  const strength = 1.05 - (distance / reach) * 0.6 + Math.sin(distance * 0.7 - time * 1.6) * 0.2 - luck * 0.9;
  if (distance < 2 || strength < 0.1) return '';
  return strength > 0.55 ? '■' : strength > 0.3 ? '▪' : '·';
}

function paintMosaic({ width, text }: Surface, time: number): void {
  const left = Math.floor((width - BANNER_SIZE.columns) / 2);
  const reach = Math.floor(left / 2);
  for (const [y, row] of NAME.entries())
    for (let x = -reach; x < NAME_TILES + reach; x++) {
      const base = COLORS.at(Math.min(1, Math.max(0, x / (NAME_TILES - 1))));
      // No two tiles are quite alike, and a gleam passes over them.
      const gleam = Math.max(0, Math.sin((x - y) * 0.16 - time * 1.1)) ** 12;
      const color = lighten(darken(base, chance(x, y) * 0.16), gleam * 0.3);
      const distance = x < 0 ? -x : x - NAME_TILES + 1;
      const tile = row[x] === '#' ? '██' : looseTile(distance, reach, chance(x, y), time);
      if (tile !== '') text(left + x * 2 + (x < 0 ? 1 : 0), y, tile, { color });
    }
}

/** The name as a mosaic, at a time in seconds. */
export function Banner({ time }: { time: number }): ReactNode {
  return (
    <Canvas aria-label="Tessera" height={NAME.length} flexShrink={0} paint={(surface) => paintMosaic(surface, time)} />
  );
}
