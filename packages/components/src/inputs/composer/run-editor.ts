import { readTextFileSync } from '@tessera/react';
import { findCommand, platform, splitCommandLine, startCommand } from '@tessera/support';

/** The user's editor, as git finds it. */
export const defaultEditor = (): string => process.env.VISUAL || process.env.EDITOR || platform().defaultEditor;

/** What a shell exits with when it cannot find a command. */
const NOT_FOUND = 127;
/** The milliseconds for which a signal may still be on its way. */
const SIGNAL_DELAY = 500;

/** The command may have arguments, so where there is `sh`, that reads it. The path is never read as a part of it. */
function wordsOf(command: string, path: string): string[] {
  if (platform().isPosix) return ['/bin/sh', '-c', `trap : INT; ${command} "$1"`, 'sh', path];
  // People leave the quotes off a path such as `C:\Program Files\Vim\vim.exe`.
  return [...(findCommand(command) ? [command] : splitCommandLine(command, process.env)), path];
}

async function run(command: string, path: string): Promise<void> {
  const { closeSync, openSync } = await import('node:fs');
  const [program, ...args] = wordsOf(command, path);
  const notFound = new Error(`The editor "${command}" was not found.`);
  if (program === path || findCommand(program) === undefined) throw notFound;
  let terminal: number | undefined;
  try {
    // What is piped into the app is not for the editor.
    if (!process.stdin.isTTY && process.stdout.isTTY) terminal = openSync(platform().controllingTerminal, 'r+');
  } catch {
    // With no terminal to read, an editor that has a window of its own still works.
  }
  const stdio = [terminal ?? 'inherit', 'inherit', 'inherit'] as const;
  // Ctrl+C is a signal to both while an editor such as `code --wait` leaves the terminal as it is.
  const ignore = (): void => {};
  process.on('SIGINT', ignore);
  try {
    const child = await startCommand(program, args, { stdio: [...stdio] });
    const [status, signal] = await new Promise<[number | null, string | null]>((resolve, reject) => {
      child.on('error', reject).on('exit', (...end) => resolve(end));
    });
    if (status === NOT_FOUND) throw notFound;
    if (status !== 0) throw new Error(`The editor "${command}" ended with ${signal ?? `status ${status}`}.`);
  } finally {
    // Node may hear of the editor's end before the signal that caused it, which would then end the app.
    setTimeout(() => process.off('SIGINT', ignore), SIGNAL_DELAY).unref();
    if (terminal !== undefined) closeSync(terminal);
  }
}

/** Has the user edit a text in a file that only they can read, and gives what they saved. It rejects if the editor fails. */
export async function runEditor(command: string, text: string): Promise<string> {
  const [fs, { tmpdir }, { join }] = await Promise.all([import('node:fs'), import('node:os'), import('node:path')]);
  const folder = fs.mkdtempSync(join(tmpdir(), 'tessera-'));
  const remove = (): void => fs.rmSync(folder, { recursive: true, force: true });
  process.on('exit', remove);
  try {
    const path = join(folder, 'message.md');
    // Editors end the last line. It is ended for them, so that exactly one line end can be taken off again.
    fs.writeFileSync(path, `${text}\n`, { mode: 0o600 });
    await run(command, path);
    const saved = readTextFileSync(path).replace(/\r?\n$/, '');
    // A first character that reads as a byte-order mark was the text's own.
    return text.startsWith('\ufeff') && text === `\ufeff${saved}` ? text : saved;
  } finally {
    process.off('exit', remove);
    remove();
  }
}
