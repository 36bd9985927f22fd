import { decodeCsiKey } from './decode-key.js';
import { type InputEvent, kittyModifiers, type MouseButton, type MouseReport, type Reply } from './events.js';

const BUTTONS: MouseButton[] = ['left', 'middle', 'right', 'none'];

/** A mouse report of any encoding, given its button code and its cell counted from 1. */
export function decodeMouse(code: number, column: number, row: number, released: boolean): MouseReport | undefined {
  if (!(code >= 0 && code < 256 && column >= 1 && row >= 1)) return undefined;
  const low = code & 3;
  const modifiers =
    (code & 4 ? kittyModifiers.shift : 0) | (code & 8 ? kittyModifiers.alt : 0) | (code & 16 ? kittyModifiers.ctrl : 0);
  const report = { type: 'mouse', x: column - 1, y: row - 1, modifiers, deltaX: 0, deltaY: 0 } as const;
  if (code & 64) {
    const step = low & 1 ? 1 : -1;
    return released ? undefined : { ...report, action: 'wheel', button: 'none', [low & 2 ? 'deltaX' : 'deltaY']: step };
  }
  const button = code & 128 ? (low === 0 ? 'back' : 'forward') : BUTTONS[low];
  // The legacy encodings say that a button was released, but not which.
  return { ...report, button, action: code & 32 ? 'move' : released || button === 'none' ? 'up' : 'down' };
}

/** The event of a whole CSI sequence. One that is unknown or malformed has none. */
export function decodeCsi(body: string, final: string, awaitsCursor: boolean): InputEvent | undefined {
  const match = /^([<=>?]?)([\d;:]*)$/.exec(body);
  if (!match) return undefined;
  const [, prefix, digits] = match;
  const parameters = digits.split(';').map((field) => field.split(':').map(Number));
  const [first, second, third, fourth] = parameters.map(([value]) => value);
  switch (prefix + final) {
    case '<M':
    case '<m':
      return decodeMouse(first, second, third, final === 'm');
    case 'M':
      return decodeMouse(first - 32, second, third, false);
    case 'I':
    case 'O':
      return digits === '' ? { type: 'focus', focused: final === 'I' } : undefined;
    case '?c':
      return { type: 'reply', kind: 'attributes', hasSixel: parameters.slice(1).some(([value]) => value === 4) };
    case 't':
      if (first !== 4 && first !== 6) return undefined;
      return { type: 'reply', kind: first === 6 ? 'cellPixels' : 'windowPixels', width: third, height: second };
    case '>c':
      return { type: 'reply', kind: 'version', model: first, version: second, patch: third };
    case '?S':
      // The second number is 0 unless the question has failed.
      if (second === 0 && first === 1 && third >= 2) return { type: 'reply', kind: 'sixelColors', count: third };
      return second === 0 && first === 2 && third > 0 && fourth > 0
        ? { type: 'reply', kind: 'sixelSize', width: third, height: fourth }
        : undefined;
    case '?u':
      return { type: 'reply', kind: 'kittyKeyboard' };
    case '>m':
      return first === 4 ? { type: 'reply', kind: 'modifyOtherKeys' } : undefined;
    case '?n':
      return first === 997 ? { type: 'reply', kind: 'scheme' } : undefined;
    case 'R':
      // F3 with a modifier looks the same as a cursor on the first row.
      if (awaitsCursor || first > 1) return { type: 'reply', kind: 'cursor', row: first - 1, column: second - 1 };
  }
  return prefix === '' ? decodeCsiKey(parameters, final) : undefined;
}

/** The reply in an OSC string, if it is one that we ask for. */
export function decodeOsc(body: string): Reply | undefined {
  const match = /^(10|11|4;(?:\d|1[0-5]));rgba?:([\da-f]{1,4})\/([\da-f]{1,4})\/([\da-f]{1,4})/i.exec(body);
  if (!match) return undefined;
  const [red, green, blue] = match
    .slice(2)
    .map((digits) => Math.round((255 * Number.parseInt(digits, 16)) / (16 ** digits.length - 1)));
  const hex = (red << 16) | (green << 8) | blue;
  if (match[1][0] === '4') return { type: 'reply', kind: 'palette', index: Number(match[1].slice(2)), hex };
  return { type: 'reply', kind: match[1] === '10' ? 'foreground' : 'background', hex };
}

/** The reply in a DCS string, if it is the terminal's name. */
export function decodeDcs(body: string): Reply | undefined {
  const name = /^>\|([ -~]{1,100})/.exec(body)?.[1];
  return name === undefined ? undefined : { type: 'reply', kind: 'name', name };
}
