import { parseArgs } from 'node:util';
import { type OpenTextFileOptions, openTextFile, type TextFile } from 'tessera-tui/documents';

/** Opens the file that a program has been given, or ends the program with the reason why it cannot. */
export function openOrExit(program: string, options?: OpenTextFileOptions): TextFile<string> {
  try {
    const { values, positionals } = parseArgs({ options: { encoding: { type: 'string' } }, allowPositionals: true });
    const [path] = positionals;
    if (path === undefined) throw new Error('name a file');
    return openTextFile(path, { ...options, encoding: values.encoding });
  } catch (error) {
    console.error(`${program}: ${(error as Error).message}`);
    process.exit(1);
  }
}
