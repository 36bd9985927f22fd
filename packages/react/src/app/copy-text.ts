import { clipboardSequence, copyWithSystemTool, type Terminal } from '@tessera/engine';
import { drawsFrames, type Settings } from './options.js';

/** Copies through the terminal and through the system's tool, and says whether either could be used. */
export async function copyText(text: string, terminal: Terminal, settings: Settings): Promise<boolean> {
  const sequence = drawsFrames(settings) && terminal.isHeld ? clipboardSequence(text) : undefined;
  if (sequence) terminal.writer.write(sequence);
  // Over ssh the system's tool would fill the clipboard of the wrong machine.
  const usesTool = settings.ownsProcess && !settings.capabilities.isRemote;
  return (usesTool && (await copyWithSystemTool(text, settings.env))) || sequence !== undefined;
}
