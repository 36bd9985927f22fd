import { platform, runCommand } from '@tessera/support';
import type { Environment } from './capabilities.js';

/** Many terminals ignore a longer sequence, or cut it. */
const MAX_OSC_52_BYTES = 74_994;

/** The sequence that asks the terminal to copy text, if the text is short enough for it. */
export function clipboardSequence(text: string): string | undefined {
  const bytes = Buffer.from(text);
  return bytes.length > MAX_OSC_52_BYTES ? undefined : `\x1b]52;c;${bytes.toString('base64')}\x07`;
}

function systemTools(env: Environment): string[][] {
  if (platform().name === 'macos') return [['pbcopy']];
  if (platform().name === 'windows' || env.WSL_DISTRO_NAME) return [['clip.exe']];
  const x11 = [
    ['xclip', '-selection', 'clipboard'],
    ['xsel', '--clipboard', '--input'],
  ];
  return [...(env.WAYLAND_DISPLAY ? [['wl-copy']] : []), ...(env.DISPLAY ? x11 : [])];
}

/** Copies text with the first of the system's tools that works, and says whether one did. */
export async function copyWithSystemTool(text: string, env: Environment): Promise<boolean> {
  for (const [command, ...args] of systemTools(env)) {
    const input = command === 'clip.exe' ? Buffer.from(text, 'utf16le') : text;
    try {
      await runCommand(command, args, { env, input, ignoresOutput: true, signal: AbortSignal.timeout(3000) });
      return true;
    } catch {
      // The next may be installed, or reach a display.
    }
  }
  return false;
}
