import { parseArgs } from 'node:util';
import { type OpenTextFileOptions, openTextFile, type TextFile } from 'tessera-tui/documents';

/** Opens the file that a program has been given, or ends the program with the reason why it cannot. */
export function openOrExit(program: string, options?: OpenTextFileOptions): TextFile<string> {
  try {
    const { values, positionals } = parseArgs({
      options: { encoding: { type: 'string' }, help: { type: 'boolean', short: 'h' } },
      allowPositionals: true,
    });
    if (values.help) {
      console.log(`Usage: ${program} [--encoding NAME] FILE`);
      process.exit();
    }
    if (positionals.length > 1) throw new Error('name only one file');
    const [path] = positionals;
    if (path === undefined) throw new Error('name a file');
    return openTextFile(path, { ...options, encoding: values.encoding });
  } catch (error) {
    console.error(`${program}: ${(error as Error).message}`);
    process.exit(1);
  }
}
