import { clipboardSequence, copyWithSystemTool, type Terminal } from '@tessera/engine';
import { drawsFrames, type Settings } from './options.js';

/** Copies through the terminal and through the system's tool, and says whether either could be used. */
export async function copyText(text: string, terminal: Terminal, settings: Settings): Promise<boolean> {
  // What the environment takes for GNU screen may be tmux, and neither reads what suits the other.
  if (terminal.identity.profile.maxStringBytes) await terminal.identify();
  const sequence =
    drawsFrames(settings) && terminal.isHeld ? clipboardSequence(text, terminal.identity.profile) : undefined;
  if (sequence) terminal.writer.write(sequence);
  // Over ssh the system's tool would fill the clipboard of the wrong machine.
  const usesTool = settings.ownsProcess && !settings.capabilities.isRemote;
  return (usesTool && (await copyWithSystemTool(text, settings.env))) || sequence !== undefined;
}
