import type { Rect, SixelLimits, TerminalPicture } from '@tessera/react';
import { extend, resample } from '../pixels/resample.js';
import { crop, type RgbaFrame } from '../pixels/rgba-frame.js';
import { keepThinLines } from '../pixels/thin-lines.js';
import type { Decoder } from './decode/decoder.js';
import type { Fitting, Size } from './fit.js';
import { encodeIterm2 } from './protocols/iterm2.js';
import { encodeKitty } from './protocols/kitty.js';
import { encodeSixelTiles } from './protocols/sixel-tiles.js';

/** How a picture reaches the terminal. */
export type ImageProtocol = 'kitty' | 'iterm2' | 'sixel' | 'half-block';

/** All that decides how the frames of a picture look. */
export interface Target extends Fitting {
  readonly protocol: ImageProtocol;
  readonly cell: Size;
  readonly id: number;
  readonly isInTmux: boolean;
  readonly sixelLimits?: SixelLimits;
}

interface Part {
  readonly cells: Rect;
  readonly halfBlocks: RgbaFrame;
  readonly picture?: TerminalPicture;
}

/** One frame, ready to paint. */
export interface Rendered extends Part {
  /** What is painted in its place if it is too large for one sixel sequence. */
  readonly tiles?: readonly Part[];
}

export const partsOf = (frame: Rendered): readonly Part[] => frame.tiles ?? [frame];

/** The frames of an animation are kept up to this size. The others are decoded again in each round. */
const KEPT_BYTES = 32 * 2 ** 20;
/** Beyond this a picture is sent smaller, for the terminal to enlarge. */
const MAX_PIXELS = 4_000_000;

const whole = (length: number): number => Math.max(1, Math.round(length));

function isOpaque({ data }: RgbaFrame): boolean {
  for (let at = 3; at < data.length; at += 4) if (data[at] !== 255) return false;
  return true;
}

/** The pixels that a cell gets, or nothing where only half blocks will do. */
function resolution({ protocol, cell, cells }: Target): Size | undefined {
  const scale = Math.min(1, Math.sqrt(MAX_PIXELS / (cells.width * cell.width * cells.height * cell.height)));
  if (protocol === 'half-block' || (protocol === 'sixel' && scale < 1)) return undefined;
  return { width: cell.width * scale, height: cell.height * scale };
}

function asSixels(frame: RgbaFrame, halfBlocks: RgbaFrame, { cells, cell, sixelLimits }: Target): Rendered {
  const tiles = encodeSixelTiles(frame, cells, cell, sixelLimits);
  if (tiles === undefined) return { cells, halfBlocks };
  const drawn = { kind: 'drawn', isOpaque: isOpaque(frame), needsRowBelow: true } as const;
  const parts = tiles.map(({ x, y, width, height, sequence }) => ({
    cells: { x: cells.x + x, y: cells.y + y, width, height },
    halfBlocks: crop(halfBlocks, { x, y: 2 * y, width, height: 2 * height }),
    picture: { ...drawn, columns: width, rows: height, sequence },
  }));
  return parts.length === 1 ? parts[0] : { cells, halfBlocks, tiles: parts };
}

async function encode(frame: RgbaFrame, target: Target, cell: Size): Promise<TerminalPicture> {
  const { width: columns, height: rows } = target.cells;
  const drawn = { kind: 'drawn', columns, rows, isOpaque: isOpaque(frame) } as const;
  // The terminal stretches what it gets over whole cells.
  const padded = extend(frame, whole(columns * cell.width), whole(rows * cell.height));
  if (target.protocol === 'kitty') return encodeKitty(padded, columns, rows, target.id, target.isInTmux);
  return { ...drawn, needsRowBelow: false, sequence: await encodeIterm2(padded, columns, rows) };
}

async function render(decoder: Decoder, index: number, target: Target): Promise<Rendered> {
  const { size, shown, cells } = target;
  const cell = resolution(target);
  const coarse = { width: whole(size.width), height: whole(size.height * 2) };
  const fine = cell ? { width: whole(size.width * cell.width), height: whole(size.height * cell.height) } : coarse;
  const source = await decoder.frame(index, whole(fine.width / shown.width), whole(fine.height / shown.height));
  const [width, height] = [source.width * shown.width, source.height * shown.height];
  const part = { x: (source.width - width) / 2, y: (source.height - height) / 2, width, height };
  // This is a copy even of a frame that needed no scaling, which may be a view of many others that must not be kept.
  const halfBlocks = keepThinLines(resample(source, part, coarse.width, coarse.height));
  if (cell === undefined) return { cells, halfBlocks };
  const pixels = resample(source, part, fine.width, fine.height);
  if (target.protocol === 'sixel') return asSixels(keepThinLines(pixels), halfBlocks, target);
  return { cells, halfBlocks, picture: await encode(pixels, target, cell) };
}

/** Makes the frames of a picture for one target, and remembers as many as its budget allows. */
export function createRenderer(
  decoder: Decoder,
  target: Target,
  budget = KEPT_BYTES,
): (index: number) => Promise<Rendered> {
  const kept = new Map<number, Promise<Rendered>>();
  let latest: { index: number; frame: Promise<Rendered> } | undefined;
  let bytes = 0;
  return (index) => {
    const known = kept.get(index) ?? (latest?.index === index ? latest.frame : undefined);
    if (known) return known;
    const frame: Promise<Rendered> = render(decoder, index, target).then((rendered) => {
      // The first are kept, not the latest: a loop longer than the budget would never meet one of those again.
      for (const { halfBlocks, picture } of partsOf(rendered))
        bytes += halfBlocks.data.length + (picture?.sequence.length ?? 0);
      if (bytes <= budget) kept.set(index, frame);
      return rendered;
    });
    latest = { index, frame };
    return frame;
  };
}
