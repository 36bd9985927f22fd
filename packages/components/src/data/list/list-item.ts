import type { MatchRange } from '../../search/matching/match-ranges.js';

/** What a `List` shows for an item. A string stands for its `label`. */
export interface ListItem {
  /** The text. Each line of it takes a row. @default '' */
  readonly label?: string;
  /** Headers and spacers cannot be selected. @default 'item' */
  readonly kind?: 'item' | 'header' | 'spacer';
  /** Fainter lines under the label. @default none */
  readonly description?: string;
  /** Goes before the label, such as a number, a bullet or an icon. Further lines start under the label. @default none */
  readonly prefix?: string;
  /** Fainter text at the right edge, such as a shortcut. @default none */
  readonly hint?: string;
  /** Marks it as in effect, such as the current branch, wherever the selection is. @default false */
  readonly active?: boolean;
  /** It shows faintly and cannot be selected. @default false */
  readonly disabled?: boolean;
  /** The parts of the label to highlight, as `matchText` and `rankItems` give them. @default none */
  readonly ranges?: readonly MatchRange[];
}

export function toListItem(item: unknown): ListItem {
  return typeof item === 'object' && item !== null ? item : { label: String(item ?? '') };
}

export const canSelect = ({ kind = 'item', disabled }: ListItem): boolean => kind === 'item' && !disabled;

export function countLines(text: string): number {
  let lines = 1;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) lines++;
  return lines;
}

export const linesOf = ({ label = '', description }: ListItem): number =>
  countLines(label) + (description ? countLines(description) : 0);
