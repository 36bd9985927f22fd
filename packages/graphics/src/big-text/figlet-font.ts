import { explainImportError } from '@tessera/react';
import { type Font, knownLetters } from './font.js';
import { figlet } from './load-figlet.cjs';

const CUSTOM = 'tessera-custom';

const load = (): ReturnType<typeof figlet> => figlet(explainImportError({ name: 'figlet', neededBy: 'A FIGlet font' }));

/** The package keeps every font that it is given, so all custom ones take turns under one name. */
let parsed: string | undefined;

function parse(flf: string): void {
  if (parsed === flf) return;
  const { parseFont } = load();
  const source = flf.replace(/^\ufeff/, '');
  parsed = undefined;
  try {
    if (!/^[ft]lf2a/.test(source)) throw new Error('It does not start with "flf2a".');
    parseFont(CUSTOM, source);
  } catch (cause) {
    throw new Error(`The flf of BigText is not the text of a FIGlet font. ${(cause as Error).message}`, { cause });
  }
  parsed = flf;
}

/** A font of the figlet package, or one from the text of a `.flf` file. */
export function figletFont(name: string, flf: string | undefined): Font {
  const write = (text: string): string[][] => {
    if (flf !== undefined) parse(flf);
    const { textSync } = load();
    const draw = (letters: string): string => {
      try {
        return textSync(letters, { font: flf === undefined ? name : CUSTOM });
      } catch (cause) {
        if ((cause as NodeJS.ErrnoException).code !== 'ENOENT') throw cause;
        throw new Error(`BigText has no font named "${name}". Names are spelled as in figlet, such as "ANSI Shadow".`);
      }
    };
    const letters = knownLetters(text, (letter) => letter === ' ' || draw(letter).trim() !== '');
    const rows = draw(letters.join(''))
      .split('\n')
      .map((row) => [...row]);
    const width = Math.max(...rows.map((row) => row.length));
    return rows.map((row) => [...row, ...' '.repeat(width - row.length)]);
  };
  return { across: 1, down: 1, write };
}
