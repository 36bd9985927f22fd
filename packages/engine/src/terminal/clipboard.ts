import type { Environment } from './capabilities.js';

/** Many terminals ignore a longer sequence, or cut it. */
const MAX_OSC_52_BYTES = 74_994;

/** The sequence that asks the terminal to copy text, if the text is short enough for it. */
export function clipboardSequence(text: string): string | undefined {
  const bytes = Buffer.from(text);
  return bytes.length > MAX_OSC_52_BYTES ? undefined : `\x1b]52;c;${bytes.toString('base64')}\x07`;
}

function systemTools(env: Environment): string[][] {
  if (process.platform === 'darwin') return [['pbcopy']];
  if (process.platform === 'win32' || env.WSL_DISTRO_NAME) return [['clip.exe']];
  const x11 = [
    ['xclip', '-selection', 'clipboard'],
    ['xsel', '--clipboard', '--input'],
  ];
  return [...(env.WAYLAND_DISPLAY ? [['wl-copy']] : []), ...(env.DISPLAY ? x11 : [])];
}

/** Copies text with the first of the system's tools that works, and says whether one did. */
export async function copyWithSystemTool(text: string, env: Environment): Promise<boolean> {
  const { spawn } = await import('node:child_process');
  for (const [command, ...args] of systemTools(env)) {
    const copied = await new Promise<boolean>((resolve) => {
      const child = spawn(command, args, { env, stdio: ['pipe', 'ignore', 'ignore'], timeout: 3000 });
      child.on('error', () => resolve(false)).on('exit', (code) => resolve(code === 0));
      child.stdin.on('error', () => resolve(false));
      child.stdin.end(command === 'clip.exe' ? Buffer.from(text, 'utf16le') : text);
    });
    if (copied) return true;
  }
  return false;
}
