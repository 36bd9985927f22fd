import { stripControls } from '@tessera/react';

const STARTS_FORMULA = /^\s*[=+\-@＝＋－＠]/;
const NUMBER = /^[+-]?[\d.,]+(?:e[+-]?\d+)?%?$/i;

function toField(cell: string): string {
  const plain = cell.replace(/[^\t\n]+/g, (run) => stripControls(run));
  const text = STARTS_FORMULA.test(plain) && !NUMBER.test(plain) ? `'${plain}` : plain;
  return /["\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Rows as a spreadsheet pastes them. A cell that it would run as a formula gets an apostrophe, which keeps it text. */
export const toTsv = (rows: readonly (readonly string[])[]): string =>
  rows.map((cells) => cells.map(toField).join('\t')).join('\n');
