import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../steps/task.mjs';

export const PAGE = 'docs/compatibility.md';
const HEADING = '## Corrected results';

/** The values that may differ from a release's. The docs are the only list, so none can differ without users being told. */
export class Corrections {
  /** @type {{ pattern: string, expression: RegExp, isUsed: boolean }[]} */
  #entries;

  constructor() {
    const sections = readFileSync(join(root, PAGE), 'utf8').split(/^(?=## )/m);
    const section = sections.find((each) => each.startsWith(HEADING));
    if (section === undefined) throw new Error(`${PAGE} has no section "${HEADING}".`);
    const rows = (section.match(/^\|.*/gm) ?? []).slice(2);
    this.#entries = rows.flatMap((row) => {
      const lastCell = row.replace(/\|\s*$/, '').replace(/.*\|/, '');
      return [...lastCell.matchAll(/`([^`]+)`/g)].map(([, pattern]) => {
        const source = pattern.replace(/[^\w\s*]/g, '\\$&').replaceAll('*', '.*');
        return { pattern, expression: new RegExp(`^${source}$`), isUsed: false };
      });
    });
  }

  /**
   * Whether the docs list a value that differs.
   * @param {string} name
   */
  excuse(name) {
    const matching = this.#entries.filter(({ expression }) => expression.test(name));
    for (const entry of matching) entry.isUsed = true;
    return matching.length > 0;
  }

  /** A message for each entry that has excused nothing. */
  stale() {
    return this.#entries
      .filter(({ isUsed }) => !isUsed)
      .map(({ pattern }) => `${PAGE} lists \`${pattern}\` as corrected, but no such value differs from a release's.`);
  }
}
