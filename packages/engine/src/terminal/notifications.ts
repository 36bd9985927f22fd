import { stripControls } from '../text/sequences.js';
import type { Environment } from './capabilities.js';

/** The characters of a title or a message. At four bytes each, they fit the 2,048 of one chunk of OSC 99. */
const MAX_LENGTH = 500;
const BELL = '\x07';

const osc = (text: string): string => `\x1b]${text}\x1b\\`;

/** The terminal that gets the output. Behind tmux or screen that is not known, and they may pass nothing on. */
function terminalName({ TERM = '', TERM_PROGRAM, LC_TERMINAL, TMUX, STY, ZELLIJ }: Environment): string | undefined {
  if (TMUX || STY || ZELLIJ || /^(tmux|screen|dumb)/.test(TERM)) return undefined;
  const named = /kitty|ghostty|wezterm|foot/.exec(TERM)?.[0];
  return named ?? TERM_PROGRAM?.toLowerCase() ?? (LC_TERMINAL === 'iTerm2' ? 'iterm.app' : '');
}

function oneLine(text: string): string {
  const line = stripControls(text).replace(/\s+/g, ' ').trim();
  const characters = [...line.slice(0, 2 * MAX_LENGTH + 1)];
  return characters.length > MAX_LENGTH ? `${characters.slice(0, MAX_LENGTH - 1).join('')}…` : line;
}

/** What shows a desktop notification, or else rings the bell. `id` must differ from those of earlier ones. */
export function notificationSequence(env: Environment, id: string, message: string, heading = ''): string {
  const [title, body = ''] = [oneLine(heading), oneLine(message)].filter(Boolean);
  if (title === undefined) return BELL;
  switch (terminalName(env)) {
    case 'kitty': {
      const chunk = (keys: string, text: string): string =>
        osc(`99;i=${id}:${keys}:e=1;${Buffer.from(text).toString('base64')}`);
      return body ? chunk('d=0:p=title', title) + chunk('d=1:p=body', body) : chunk('d=1:p=title', title);
    }
    case 'ghostty':
    case 'wezterm':
    case 'foot':
      // A semicolon would end its field, and nothing escapes one. The Greek question mark looks the same.
      return osc(`777;notify;${title.replaceAll(';', '\u037e')};${body.replaceAll(';', '\u037e')}`);
    case 'iterm.app':
      // After OSC 9, a number names a command, as 4 does the progress bar. A space of no width keeps it text.
      return osc(`9;${/^[+-]?\d/.test(title) ? '\u200b' : ''}${body ? `${title}: ${body}` : title}`);
    default:
      return BELL;
  }
}

function isAtLeast(version: string | undefined, least: string): boolean {
  return /^\d/.test(version ?? '') && least.localeCompare(version as string, 'en', { numeric: true }) <= 0;
}

/** Whether the terminal is known to have a progress bar. Some that have none show OSC 9;4 as a notification. */
export function hasProgressBar(env: Environment): boolean {
  const version = env.TERM_PROGRAM_VERSION ?? env.LC_TERMINAL_VERSION;
  switch (terminalName(env)) {
    case 'iterm.app':
      return isAtLeast(version, '3.6.6');
    case 'ghostty':
      return isAtLeast(version, '1.2');
    case 'wezterm':
      return true;
    // A terminal that names itself may have inherited these from the one that it was started in.
    case '':
      return Boolean(env.WT_SESSION) || env.ConEmuANSI === 'ON' || Number(env.VTE_VERSION) >= 7900;
    default:
      return false;
  }
}
