/** What a stretch of text is. Each is also a part that can be styled. */
export type MarkdownMark = 'strong' | 'emphasis' | 'strikethrough' | 'inlineCode' | 'link' | 'address' | 'altText';

/** A stretch of text with the same marks. A line feed in it is a hard break. */
export interface MarkdownSpan {
  readonly text: string;
  /** From the outermost to the innermost. An `address` follows a link, for where that cannot be clicked. */
  readonly marks: readonly MarkdownMark[];
  /** Where it leads, if that is an address on the web or of mail. */
  readonly href?: string;
  /** Where it leads as that was written, whatever kind of address it is, such as `guide.md#keys`. */
  readonly address?: string;
}

/** An item of a list. */
export interface MarkdownItem {
  /** Whether a task is done. Other items have none. */
  readonly checked?: boolean;
  /** What stands before it in place of a bullet or the next number: `[1]` for a footnote, or a number out of turn. */
  readonly label?: string;
  readonly blocks: readonly MarkdownBlock[];
}

type Spans = readonly MarkdownSpan[];

/** A block of a Markdown document. `plain` shows as it was written: maths, a script, or text past the limits. */
export type MarkdownBlock =
  | { readonly type: 'heading'; readonly level: number; readonly spans: Spans }
  | { readonly type: 'paragraph'; readonly spans: Spans }
  | { readonly type: 'code'; readonly language: string | undefined; readonly text: string }
  | {
      readonly type: 'quote';
      /** The kind of a GitHub alert, such as `> [!NOTE]`. */
      readonly alert?: 'note' | 'tip' | 'important' | 'warning' | 'caution';
      readonly blocks: readonly MarkdownBlock[];
    }
  | {
      readonly type: 'list';
      /** The first number of an ordered list. */
      readonly start: number | undefined;
      /** Whether blank lines stand between its items. */
      readonly isLoose: boolean;
      readonly items: readonly MarkdownItem[];
    }
  | {
      readonly type: 'table';
      readonly align: readonly ('left' | 'center' | 'right')[];
      /** The cells of each row. The first row is the header, whose cells are all empty if there is none. */
      readonly rows: readonly (readonly Spans[])[];
    }
  | { readonly type: 'image'; readonly src: string; readonly alt: string }
  | { readonly type: 'metadata'; readonly fields: readonly (readonly [name: string, values: readonly string[]])[] }
  | { readonly type: 'rule' }
  | { readonly type: 'plain'; readonly text: string };

/** The blocks of one type. */
export type BlockOf<Type extends MarkdownBlock['type']> = Extract<MarkdownBlock, { type: Type }>;
