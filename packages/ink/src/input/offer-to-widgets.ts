import type { Key } from '@tessera/react';
import type { InputParser, Runtime } from '../core.js';
import { type Input, PASTE_END, PASTE_START } from './split-input.js';

/**
 * Takes an input through the root entry point's handlers, if any listen, and gives what they have left of it.
 * @param keepsTab Whether Tab is to move Ink's focus, and not only that of the widgets.
 */
export function offerToWidgets(
  input: Input,
  { modes, keyboard }: Runtime,
  parser: InputParser,
  keepsTab: boolean,
): Input | undefined {
  if (!modes.needsEvents) return input;
  const left: string[] = [];
  const handler = (text: string, key: Key): void => {
    left.push(text);
    if (key.tab && keepsTab) key.stopPropagation();
  };
  const listener = { handler, scope: undefined, global: true };
  keyboard.inputListeners.add(listener);
  try {
    parser.feed(Buffer.from(typeof input === 'string' ? input : PASTE_START + input.paste + PASTE_END));
    parser.flush();
  } finally {
    keyboard.inputListeners.delete(listener);
  }
  if (left.length === 0) return undefined;
  const isPartlyTaken = typeof input === 'string' && input[0] !== '\x1b' && left.length < [...input].length;
  return isPartlyTaken ? left.join('') : input;
}
