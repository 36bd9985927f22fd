import { loadSprite } from 'tessera-tui/graphics';
import { isSprite, openInAllEncodings, storedFiles } from './stored-files.mjs';

/** @type {(cell: import('tessera-tui/graphics').AsciiCell | string | undefined) => string} */
function describe(cell = ' ') {
  const { char, color = '', backgroundColor = '' } = typeof cell === 'string' ? { char: cell } : cell;
  return `${char} ${color} on ${backgroundColor}`;
}

/** @type {import('./run.mjs').Probe} The frames that sprite files hold. */
export default async function probe(context) {
  const { corpus, note, attempt } = context;
  for (const file of storedFiles(corpus, '.json').filter(isSprite)) {
    await attempt(file.name, async () => {
      const { width, height, loop, frames } = await openInAllEncodings(file, context, loadSprite);
      note(file.name, { width, height, loop, frames: frames.length });
      for (const [index, { duration, tags, cells }] of frames.entries())
        note(`${file.name} frame ${index}`, { duration, tags, cells: cells.map((row) => Array.from(row, describe)) });
    });
  }
}
