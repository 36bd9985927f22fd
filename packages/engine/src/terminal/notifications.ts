import { stripControls } from '../text/sequences.js';
import { isAtLeast, type TerminalIdentity } from './identify.js';

/** The characters of a title or a message. At four bytes each, they fit the 2,048 of one chunk of OSC 99. */
const MAX_LENGTH = 500;
const BELL = '\x07';

const osc = (text: string): string => `\x1b]${text}\x1b\\`;

function oneLine(text: string): string {
  const line = stripControls(text).replace(/\s+/g, ' ').trim();
  const characters = [...line.slice(0, 2 * MAX_LENGTH + 1)];
  return characters.length > MAX_LENGTH ? `${characters.slice(0, MAX_LENGTH - 1).join('')}…` : line;
}

/** What shows a desktop notification, or else rings the bell. `id` must differ from those of earlier ones. */
export function notificationSequence({ profile }: TerminalIdentity, id: string, message: string, heading = ''): string {
  const [title, body = ''] = [oneLine(heading), oneLine(message)].filter(Boolean);
  if (title === undefined) return BELL;
  switch (profile.notification) {
    case 99: {
      const chunk = (keys: string, text: string): string =>
        osc(`99;i=${id}:${keys}:e=1;${Buffer.from(text).toString('base64')}`);
      return body ? chunk('d=0:p=title', title) + chunk('d=1:p=body', body) : chunk('d=1:p=title', title);
    }
    case 777:
      // A semicolon would end its field, and nothing escapes one. The Greek question mark looks the same.
      return osc(`777;notify;${title.replaceAll(';', '\u037e')};${body.replaceAll(';', '\u037e')}`);
    case 9:
      // After OSC 9, a number names a command, as 4 does the progress bar. A space of no width keeps it text.
      return osc(`9;${/^[+-]?\d/.test(title) ? '\u200b' : ''}${body ? `${title}: ${body}` : title}`);
    default:
      return BELL;
  }
}

export function hasProgressBar(identity: TerminalIdentity): boolean {
  const { progressSince } = identity.profile;
  return progressSince !== undefined && isAtLeast(identity, progressSince);
}
