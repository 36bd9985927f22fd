// What selectors and values have in common: strings, escapes and comments, as in CSS Syntax Level 3.

export const ESCAPE = String.raw`\\(?:[\da-fA-F]{1,6}(?:\r\n|[ \t\r\n\f])?|\r\n|[^])`;
export const STRING = String.raw`"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'`;

const ESCAPES = new RegExp(ESCAPE, 'g');
const WHOLE_STRING = new RegExp(`^(?:${STRING})$`);
const COMMENTS = new RegExp(String.raw`${STRING}|\\[^]|/\*[^]*?\*/`, 'g');

/** Marks where two tokens meet without a space. CSS has no NUL: a reader replaces it. */
export const SEAM = '\0';

export const replaceComments = (text: string, replacement: string): string =>
  text.replace(COMMENTS, (match) => (match.startsWith('/*') ? replacement : match));

/** The text that a name, or the inside of a string, stands for. */
export const decode = (text: string): string =>
  text.replace(ESCAPES, (match) => {
    const code = Number.parseInt(match.slice(1), 16);
    // A backslash before a line break goes on with the string on the next line.
    if (Number.isNaN(code)) return /[\r\n\f]/.test(match) ? '' : match.slice(1);
    const isCharacter = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
    return isCharacter ? String.fromCodePoint(code) : '\ufffd';
  });

export const isString = (word: string): boolean => WHOLE_STRING.test(word);

/** The text of a string. Anything else is given as it is. */
export const unquote = (word: string): string => (isString(word) ? decode(word.slice(1, -1)) : word);

const WORDS = new RegExp(String.raw`${STRING}|(?:${ESCAPE}|(?!${STRING})[^\s(])+(?:\([^)]*\))?`, 'g');

/** A value's strings, names, numbers and functions. Strings keep their quotes and escapes. */
export const wordsOf = (value: string): string[] => value.match(WORDS) ?? [];
