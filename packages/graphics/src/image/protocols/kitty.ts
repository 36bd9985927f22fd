import type { TerminalPicture } from '@tessera/react';
import type { RgbaFrame } from '../../pixels/rgba-frame.js';
import { encodePng } from './encode-png.js';

/** The protocol allows no more base64 in one sequence. */
const CHUNK = 4096;

/** A picture in kitty's graphics protocol, placed virtually, so that Unicode placeholders show it. */
export async function encodeKitty(
  frame: RgbaFrame,
  columns: number,
  rows: number,
  id: number,
  isInTmux: boolean,
): Promise<TerminalPicture> {
  // `q=2` turns off all answers, which could otherwise outlive the app.
  const command = (keys: string, payload = ''): string => {
    const sequence = `\x1b_G${keys},q=2${payload && `;${payload}`}\x1b\\`;
    return isInTmux ? `\x1bPtmux;${sequence.replaceAll('\x1b', '\x1b\x1b')}\x1b\\` : sequence;
  };
  const data = (await encodePng(frame)).toString('base64');
  let sequence = '';
  for (let at = 0; at < data.length; at += CHUNK) {
    const keys = at === 0 ? `a=T,U=1,f=100,i=${id},p=1,c=${columns},r=${rows},` : '';
    sequence += command(`${keys}m=${at + CHUNK < data.length ? 1 : 0}`, data.slice(at, at + CHUNK));
  }
  return { kind: 'stored', id, columns, rows, sequence, removal: command(`a=d,d=I,i=${id}`) };
}
