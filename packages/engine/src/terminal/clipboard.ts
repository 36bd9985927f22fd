import { platform, runCommand } from '@tessera/support';
import type { Environment } from './capabilities.js';

interface Tool {
  readonly command: string;
  readonly args?: string[];
  readonly input: string | Uint8Array;
  readonly env?: Environment;
  /** In milliseconds. */
  readonly timeout?: number;
}

const SET_CLIPBOARD =
  'Set-Clipboard -Value ([Text.Encoding]::UTF8.GetString([Convert]::FromBase64String([Console]::In.ReadToEnd())))';

/**
 * `clip.exe` guesses whether its input is UTF-16, and keeps a byte-order mark as a part of the text. So it is only sure
 * of ASCII, where every other byte is zero. PowerShell is slower, and gets Base64, which no code page changes.
 */
function windowsTools(text: string): Tool[] {
  const hasZeroBytes = /[\0-\xff]/.test(text);
  const clip = { command: 'clip.exe', input: Buffer.from(hasZeroBytes || !text ? text : `\ufeff${text}`, 'utf16le') };
  if (!/[^\0-\x7f]/.test(text)) return [clip];
  const args = ['-NoProfile', '-NonInteractive', '-Command', SET_CLIPBOARD];
  return [{ command: 'powershell.exe', args, input: Buffer.from(text).toString('base64'), timeout: 10_000 }, clip];
}

function systemTools(input: string, env: Environment): Tool[] {
  const { name } = platform();
  // It takes its encoding from the locale, and without one reads Mac Roman.
  if (name === 'macos') return [{ command: 'pbcopy', input, env: { LANG: 'en_US.UTF-8', LC_ALL: 'en_US.UTF-8' } }];
  // Left to guess the type, it offers some texts as something that cannot be pasted.
  const wayland = { command: 'wl-copy', args: ['--type', 'text/plain;charset=utf-8'], input };
  const x11 = [
    { command: 'xclip', args: ['-selection', 'clipboard'], input },
    { command: 'xsel', args: ['--clipboard', '--input'], input },
  ];
  return [
    ...(name === 'windows' || env.WSL_DISTRO_NAME || env.WSL_INTEROP ? windowsTools(input) : []),
    ...(env.WAYLAND_DISPLAY ? [wayland] : []),
    ...(env.DISPLAY ? x11 : []),
  ];
}

/** The programs that are tried, in order. */
export const clipboardCommands = (env: Environment): string[] => systemTools('', env).map(({ command }) => command);

async function tryTools(text: string, env: Environment): Promise<boolean> {
  for (const { command, args = [], input, timeout = 3000, env: added } of systemTools(text, env)) {
    try {
      const signal = AbortSignal.timeout(timeout);
      await runCommand(command, args, { env: { ...env, ...added }, input, ignoresOutput: true, signal });
      return true;
    } catch {
      // The next may be installed, or reach a display.
    }
  }
  return false;
}

/** The machine has one clipboard, in which a slow copy must not land after a later one. */
let lastCopy: Promise<boolean> | undefined;

/** Copies text with the first of the system's tools that works, and says whether one did. */
export function copyWithSystemTool(text: string, env: Environment): Promise<boolean> {
  lastCopy = Promise.resolve(lastCopy).then(() => tryTools(text, env));
  return lastCopy;
}
