/** What a `SearchPalette` shows and searches for an item. A string stands for its `label`. */
export interface SearchItem {
  readonly label: string;
  /** Other names that find it, and never show. @default none */
  readonly aliases?: readonly string[];
  /** Fainter text that is not searched. @default none */
  readonly description?: string;
  /** The header that it stands under while there is no query. @default none */
  readonly group?: string;
  /** Goes before the label, such as an icon. @default none */
  readonly prefix?: string;
  /** Fainter text at the right edge, such as a shortcut. @default none */
  readonly hint?: string;
  /** Marks it as in effect, such as the current branch. @default false */
  readonly active?: boolean;
  /** It shows faintly and cannot be selected. @default false */
  readonly disabled?: boolean;
}

export const toSearchItem = (item: unknown): SearchItem =>
  typeof item === 'object' && item !== null ? (item as SearchItem) : { label: String(item ?? '') };
