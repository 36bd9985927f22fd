import type { Cell, Screen } from './emulator.js';
import { splitIntoRuns } from './screenshot.js';

const ATTRIBUTES = ['bold', 'dimColor', 'italic', 'underline', 'strikethrough', 'inverse', 'blink', 'hidden'] as const;

function styleOf(cell: Cell): string | undefined {
  const attributes = ATTRIBUTES.filter((name) => cell[name]);
  const background = cell.backgroundColor && `on ${cell.backgroundColor}`;
  return [...attributes, cell.color, background].filter(Boolean).join(' ') || undefined;
}

/** The style of each cell. Blanks between two words of one style are given theirs, which keeps a sentence in one piece. */
function stylesOf(row: Cell[]): (string | undefined)[] {
  const styles = row.map(styleOf);
  const isGap = (cell: Cell): boolean => cell.char === ' ' && !cell.underline && !cell.inverse && !cell.strikethrough;
  for (let x = 1; x < row.length - 1; x++) {
    const before = row[x - 1];
    const canJoin = before.backgroundColor === row[x].backgroundColor && isGap({ ...before, char: ' ' });
    if (isGap(row[x]) && canJoin && styles[x - 1] === styles[x + 1]) styles[x] = styles[x - 1];
  }
  return styles;
}

/** A screen's text, and below it a line for each stretch that has a style. Places are `x,y`, as `cell` takes them. */
export function styledText({ lines, cells, cursor }: Screen): string {
  const stretches = cells.flatMap((row, y) => {
    const styles = stylesOf(row);
    return splitIntoRuns(row, (_, x) => styles[x]).map(({ key, x, cells: run }) => {
      const text = run.map(({ char }) => char).join('');
      const isRepeat = run.length > 8 && run.every(({ char }) => char === run[0].char);
      return `${x},${y} ${isRepeat ? `${JSON.stringify(run[0].char)}×${run.length}` : JSON.stringify(text)} ${key}`;
    });
  });
  if (cursor.visible) stretches.push(`${cursor.x},${cursor.y} cursor`);
  return [lines.join('\n').trimEnd(), '--- styles ---', ...stretches].join('\n');
}
