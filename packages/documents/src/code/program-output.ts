/** A colour code, an overstrike, a line that starts over or is erased, line drawing, or a control string such as a link. */
const TERMINAL_CODE = /[\b]|\r[^\r\n]|\x1b(?:\[[\d;:]*[mGIKZbsu]|[()]0|[\]PX^_78])/;
const PLAIN_LANGUAGES = new Set(['', 'ansi', 'console', 'log', 'plain', 'plaintext', 'shellsession', 'text', 'txt']);

/** Whether a source was written for a terminal. In a programming language a control is a part of the code, and shows. */
export const isProgramOutput = (source: string, language = ''): boolean =>
  PLAIN_LANGUAGES.has(language.toLowerCase()) && TERMINAL_CODE.test(source);
