/** All controls but tab and line feed, and the marks that reorder text, as the inside of a character class. */
export const CONTROLS = '\\0-\\x08\\x0b-\\x1f\\x7f-\\x9f\\u061c\\u200e\\u200f\\u2028-\\u202e\\u2066-\\u2069';
export const CONTROL = new RegExp(`[${CONTROLS}]`);

const COMMAND = '(?:\\x1b\\]|\\x9d)';
const OTHER_STRING = '(?:\\x1b[PX^_]|[\\x90\\x98\\x9e\\x9f])';
const TERMINATOR = '(?:\\x1b\\\\|\\x9c)';
/** What ends or cancels any control string. As it includes all that starts one, no text is searched twice. */
const STOPS = '\\x18\\x1a\\x1b\\x90\\x98\\x9c-\\x9f';

/**
 * One control or escape sequence. Its groups are the parameters and the end of a CSI sequence, the payload of an
 * operating system command, and the start of a control string that is not terminated. Such a string ends with its
 * line, so that it cannot swallow the rest of the text.
 */
export const SEQUENCE = new RegExp(
  [
    '(?:\\x1b\\[|\\x9b)([0-?]*)([ -/]*[@-~])?',
    `${COMMAND}([^\\x07${STOPS}]*)(?:\\x07|${TERMINATOR})`,
    // tmux passes on sequences whose escapes are doubled.
    '\\x1bPtmux;[^\\x1b]*(?:\\x1b\\x1b[^\\x1b]*){0,1000}\\x1b\\\\',
    `${OTHER_STRING}[^${STOPS}]*${TERMINATOR}`,
    // The title of a window of screen or tmux.
    `\\x1bk[^\\n${STOPS}]*${TERMINATOR}`,
    `(?=(\\x1bPtmux;|${COMMAND}|${OTHER_STRING}))(?:\\x1bPtmux;[^\\x1b\\n]*(?:\\x1b\\x1b[^\\x1b\\n]*){0,1000}|\\4[^\\x07\\n${STOPS}]*)`,
    '\\x1b[ -/]*[0-~]',
    `[${CONTROLS}]`,
  ].join('|'),
  'g',
);

/** A string without its escape sequences and controls. Tabs and line feeds stay. */
export function stripControls(source: string): string {
  return source.replace(SEQUENCE, '');
}
