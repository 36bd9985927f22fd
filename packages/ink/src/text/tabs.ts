import { SEQUENCE } from './coded-text.js';
import { shapeGraphemes, TAB_STOP } from './shape-graphemes.js';

function expandLine(line: string): string {
  let [expanded, sinceTab] = ['', ''];
  for (const [index, part] of line.split(SEQUENCE).entries()) {
    if (index % 2 === 1) {
      expanded += part;
      continue;
    }
    for (const piece of part.normalize().split(/(\t)/)) {
      const isTab = piece === '\t';
      expanded += isTab ? ' '.repeat(TAB_STOP - (shapeGraphemes(sinceTab, undefined).units.length % TAB_STOP)) : piece;
      sinceTab = isTab ? '' : sinceTab + piece;
    }
  }
  return expanded;
}

/** Sanitized text with spaces for its tabs, for output that is never shaped. Ink also composes the accents of such a text. */
export const withoutTabs = (text: string): string =>
  text.includes('\t') ? text.split('\n').map(expandLine).join('\n') : text;
