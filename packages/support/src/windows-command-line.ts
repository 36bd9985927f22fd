// A program of Windows gets one line of text, and finds its arguments in it by itself.
import { type Variables, windowsVariable } from './platform.js';

/** Backslashes are only special before a quote, the closing one included. */
const inQuotes = (text: string, quote: string): string =>
  `"${text.replace(/(\\*)("|$)/g, (_, slashes: string, end: string) => slashes + slashes + (end && quote))}"`;

/** An argument, as the C runtime reads it back. */
export const quoteForProgram = (text: string): string => (/^[^\s"]+$/.test(text) ? text : inQuotes(text, '\\"'));

/** Nothing escapes a percent sign on cmd's command line. But an empty piece of `%cd%` after one keeps it from opening a name. */
const PERCENT = '%%cd:~,%';

/**
 * The arguments that have cmd.exe run a `.cmd` or `.bat` file. The file's own `%*` has them read
 * once more, so carets would not do. Each stays inside quotes however often it is read, as a quote in it is doubled.
 */
export function batchArguments(file: string, args: readonly string[]): string {
  const broken = args.find((text) => /[\r\n]/.test(text));
  if (broken !== undefined) {
    throw new Error(`"${file}" is a batch file, which cannot be given a line break, as in ${JSON.stringify(broken)}.`);
  }
  const words = args.map((text) => (/^[\w#$*+./:?@\\-]+$/.test(text) ? text : inQuotes(text, '""')));
  const line = [`"${file}"`, ...words].join(' ').replaceAll('%', PERCENT);
  // No start-up commands from the registry, no `!name!`, and only the outer quotes are taken off.
  return `/d /e:on /v:off /s /c "${line}"`;
}

/** The words of a command that a user has set, such as `EDITOR`. Either kind of quotes groups, and `%NAME%` is replaced. */
export function splitCommandLine(line: string, env: Variables): string[] {
  const words = line.match(/'[^']*'(?!\S)|(?:"[^"]*"?|[^\s"])+/g) ?? [];
  return words
    .map((word) => /^'(.*)'$/.exec(word)?.[1] ?? word.replaceAll('"', ''))
    .map((word) => word.replace(/%([^%]+)%/g, (whole, name: string) => windowsVariable(env, name) ?? whole));
}
