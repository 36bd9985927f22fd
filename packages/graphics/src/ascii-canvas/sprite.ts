import type { ColorValue } from '@tessera/react';

/** One cell of an `AsciiCanvas`. A space without a background leaves what is behind it. */
export interface AsciiCell {
  readonly char: string;
  readonly color?: ColorValue;
  readonly backgroundColor?: ColorValue;
}

/** Rows of cells. A string is a cell in the canvas's own colours. */
export type AsciiRows = readonly (readonly (AsciiCell | string | undefined)[])[];

/** One picture of a sprite. */
export interface SpriteFrame {
  readonly cells: AsciiRows;
  /** How long it shows, in milliseconds. */
  readonly duration: number;
  /** Names by which frames are chosen. An export's title for the frame is the tag `title`. */
  readonly tags: Readonly<Record<string, string>>;
}

/** A sequence of pictures in characters. */
export interface Sprite {
  readonly width: number;
  readonly height: number;
  readonly frames: readonly SpriteFrame[];
  /** Whether it starts again after its last frame. */
  readonly loop: boolean;
}

/** The colours that a sprite uses, in the order of their first use, for building a colour map. */
export function spriteColors({ frames }: Sprite, channel?: 'color' | 'backgroundColor'): ColorValue[] {
  const channels = channel ? [channel] : (['color', 'backgroundColor'] as const);
  const colors = frames
    .flatMap(({ cells }) => cells.flat())
    .flatMap((cell) => (typeof cell === 'object' ? channels.flatMap((name) => cell[name] ?? []) : []));
  return [...new Set(colors)];
}
