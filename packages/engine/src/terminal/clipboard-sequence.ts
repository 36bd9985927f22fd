import type { TerminalProfile } from './known-terminals.js';

/** Many terminals ignore a longer sequence, or cut it. */
const MAX_OSC_52_BYTES = 74_994;

/** The sequence that asks the terminal to copy text, if it has one and the text is short enough for it. */
export function clipboardSequence(text: string, profile: TerminalProfile): string | undefined {
  const { clipboard, maxStringBytes = Number.POSITIVE_INFINITY } = profile;
  const bytes = Buffer.from(text);
  if (clipboard === 'none' || bytes.length > MAX_OSC_52_BYTES) return undefined;
  const sequence = `\x1b]52;c;${bytes.toString('base64')}\x07`;
  if (clipboard !== 'wrapped') return sequence.length > maxStringBytes ? undefined : sequence;
  let wrapped = '';
  for (let at = 0; at < sequence.length; at += maxStringBytes)
    wrapped += `\x1bP${sequence.slice(at, at + maxStringBytes)}\x1b\\`;
  return wrapped;
}
