import type { RgbaFrame } from '../../pixels/rgba-frame.js';
import { encodePng } from './encode-png.js';

/** The sequence that draws a picture over some cells, in iTerm2's inline image protocol. */
export async function encodeIterm2(frame: RgbaFrame, columns: number, rows: number): Promise<string> {
  const file = await encodePng(frame);
  const keys = `inline=1;size=${file.length};width=${columns};height=${rows};preserveAspectRatio=0;doNotMoveCursor=1`;
  return `\x1b]1337;File=${keys}:${file.toString('base64')}\x07`;
}
