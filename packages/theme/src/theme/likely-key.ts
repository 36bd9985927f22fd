/** The letters to add, remove, replace or swap to make one word of another. */
function distance(from: string, to: string): number {
  const rows = [Array.from({ length: to.length + 1 }, (_, column) => column)];
  for (let y = 1; y <= from.length; y++) {
    rows.push([y]);
    for (let x = 1; x <= to.length; x++) {
      const isSwap = y > 1 && x > 1 && from[y - 1] === to[x - 2] && from[y - 2] === to[x - 1];
      const replaced = isSwap ? rows[y - 2][x - 2] + 1 : rows[y - 1][x - 1] + Number(from[y - 1] !== to[x - 1]);
      rows[y].push(Math.min(replaced, rows[y - 1][x] + 1, rows[y][x - 1] + 1));
    }
  }
  return rows[from.length][to.length];
}

const plain = (key: string): string => key.toLowerCase().replace(/[-_. ]/g, '');

/** The known key that is close enough to a key to be what was meant, if any is. */
export function likelyKey(key: string, known: readonly string[]): string | undefined {
  const word = plain(key);
  const allowed = word.length > 7 ? 2 : 1;
  return known
    .filter((other) => Math.abs(plain(other).length - word.length) <= allowed)
    .map((other) => ({ other, edits: distance(word, plain(other)) }))
    .filter(({ edits }) => edits <= allowed)
    .sort((a, b) => a.edits - b.edits)[0]?.other;
}
