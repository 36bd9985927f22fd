import { type OpenTextFileOptions, openTextFile, type TextFile } from 'tessera-tui/documents';

/** Opens the file that a program has been given, or ends the program with the reason why it cannot. */
export function openOrExit(program: string, options?: OpenTextFileOptions): TextFile {
  const [path] = process.argv.slice(2);
  try {
    if (path === undefined) throw new Error('name a file');
    return openTextFile(path, options);
  } catch (error) {
    console.error(`${program}: ${(error as Error).message}`);
    process.exit(1);
  }
}
