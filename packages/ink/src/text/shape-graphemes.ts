// Ink gives each grapheme the width that the package string-width does. Terminals draw some scripts wider than that, so
// this is only for frames that are strings.

import { splitGraphemes } from '@tessera/react';
import { lazyPattern } from '@tessera/support';
import { clusterWidth, type Run, type Shaped, shape } from '../core.js';

/** What the engine measures in the same way. */
const UNDISPUTED = /^[\0-\u02ff\u2010-\u2027\u2190-\u22ff\u2500-\u25fc\u3041-\u3096\u4e00-\u9fff]*$/;
const ignoredPattern = lazyPattern(() => /^\p{Default_Ignorable_Code_Point}+$/u);
const leadingInvisiblePattern = lazyPattern(() => /^[\p{Default_Ignorable_Code_Point}\p{Cf}\p{Mn}\p{Me}]+/u);
const takesCellPattern = lazyPattern(() => /[\p{Mc}\uff00-\uffef]/u);
export const TAB_STOP = 8;

const EMOJI = '^(?:\\p{RGI_Emoji}|[\\d#*]\\u20e3|\\p{Extended_Pictographic}.*\\u200d\\p{Extended_Pictographic}.*)$';
/** It takes milliseconds to compile. */
let emoji: RegExp | undefined;

function widthOf(grapheme: string): number {
  emoji ??= new RegExp(EMOJI, 'v');
  if (emoji.test(grapheme)) return 2;
  const [first = ' ', ...others] = grapheme.replace(leadingInvisiblePattern(), '');
  return clusterWidth(first, 1) + others.filter((each) => takesCellPattern().test(each)).length;
}

/** Lays text out in columns, as the engine's `shape` does. */
export function shapeGraphemes(text: string, runs: Run[] | undefined): Shaped {
  if (UNDISPUTED.test(text)) return shape({ text, runs }, 1);
  const clusters = new Map<number, string>();
  const shapedRuns: Run[] = [];
  let [units, read, lineStart] = ['', 0, 0];
  const startRuns = (): void => {
    while (runs && runs[shapedRuns.length]?.start <= read)
      shapedRuns.push({ start: units.length, pen: runs[shapedRuns.length].pen });
  };
  for (const grapheme of splitGraphemes(text)) {
    startRuns();
    read += grapheme.length;
    if (grapheme === '\t') units += ' '.repeat(TAB_STOP - ((units.length - lineStart) % TAB_STOP));
    else if (grapheme.length === 1 && grapheme < '\x7f') units += grapheme;
    else if (!ignoredPattern().test(grapheme)) {
      clusters.set(units.length, grapheme);
      units += '\x01'.padEnd(widthOf(grapheme), '\0');
    }
    if (grapheme === '\n') lineStart = units.length;
  }
  startRuns();
  return { units, clusters, runs: runs && shapedRuns };
}
