import type { Rect, TerminalPicture } from '@tessera/react';
import { extend, resample } from '../pixels/resample.js';
import type { RgbaFrame } from '../pixels/rgba-frame.js';
import type { Decoder } from './decode/decoder.js';
import type { Fitting, Size } from './fit.js';
import type { ImageProtocol } from './protocols/detect.js';
import { encodeIterm2 } from './protocols/iterm2.js';
import { encodeKitty } from './protocols/kitty.js';
import { encodeSixel } from './protocols/sixel.js';

/** All that decides how the frames of a picture look. */
export interface Target extends Fitting {
  readonly protocol: ImageProtocol;
  readonly cell: Size;
  readonly id: number;
  readonly isInTmux: boolean;
}

/** One frame, ready to paint. */
export interface Rendered {
  readonly cells: Rect;
  readonly halfBlocks: RgbaFrame;
  readonly picture?: TerminalPicture;
}

/** The frames of an animation are kept up to this size. The others are decoded again in each round. */
const KEPT_BYTES = 32 * 2 ** 20;
/** Beyond this a picture is sent smaller, for the terminal to enlarge. */
const MAX_PIXELS = 4_000_000;
/** Sixels come in bands this high, and one that passed the last row would spill out of the box. */
const SIXEL_BAND_HEIGHT = 6;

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

async function encode(frame: RgbaFrame, target: Target, cell: Size): Promise<TerminalPicture> {
  const { width: columns, height: rows } = target.cells;
  const drawn = { kind: 'drawn', columns, rows, isOpaque: isOpaque(frame) } as const;
  if (target.protocol === 'sixel') {
    const height = Math.min(frame.height, Math.floor((rows * cell.height) / SIXEL_BAND_HEIGHT) * SIXEL_BAND_HEIGHT);
    const data = frame.data.subarray(0, frame.width * height * 4);
    return { ...drawn, needsRowBelow: true, sequence: encodeSixel({ width: frame.width, height, data }) };
  }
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
  const scaled = resample(source, part, coarse.width, coarse.height);
  // A frame that needed no scaling may be a view of many others, which it must not keep in memory.
  const halfBlocks = scaled === source ? extend(scaled, scaled.width, scaled.height) : scaled;
  return {
    cells,
    halfBlocks,
    picture: cell && (await encode(resample(source, part, fine.width, fine.height), target, cell)),
  };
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
      bytes += rendered.halfBlocks.data.length + (rendered.picture?.sequence.length ?? 0);
      if (bytes <= budget) kept.set(index, frame);
      return rendered;
    });
    latest = { index, frame };
    return frame;
  };
}
