import type { Widget } from '@tessera/components';
import type { TextStyle } from '@tessera/react';
import { type ComponentType, createContext, type ReactNode, use } from 'react';
import type { BlockOf, MarkdownBlock, MarkdownMark } from './blocks.js';

type HeadingName = `heading${1 | 2 | 3 | 4 | 5 | 6}`;

/** The parts of `Markdown`. */
export type MarkdownPart =
  | MarkdownBlock['type']
  | MarkdownMark
  | HeadingName
  | 'headingPrefix'
  | 'bullet'
  | 'tableHeader'
  | 'tableCell'
  | 'tableRecord'
  | 'alertTitle'
  | 'title'
  | 'tag';

export type Alignment = 'left' | 'center' | 'right' | 'justify';

/** Where each kind of block sits. A quote's and a list's holds for the text inside. */
export type MarkdownAlign = Partial<Record<Exclude<MarkdownBlock['type'], 'rule'> | HeadingName, Alignment>>;

/** Components that stand in for kinds of block. `children` is the block as it would have been shown. */
export type MarkdownComponents = {
  readonly [Type in MarkdownBlock['type']]?: ComponentType<{ block: BlockOf<Type>; children: ReactNode }>;
};

/** Gives the file or the bytes of an image from its address, or nothing to leave it as its alt text. */
export type ImageLoader = (src: string) => string | Uint8Array | undefined | Promise<string | Uint8Array | undefined>;

/** What all the blocks of one `Markdown` share. */
export interface View {
  readonly part: Widget<MarkdownPart>['part'];
  readonly align?: MarkdownAlign;
  readonly components?: MarkdownComponents;
  readonly headingPrefixes?: readonly string[];
  readonly listPrefixes?: readonly string[];
  readonly baseDirectory?: string;
  readonly loadImage?: ImageLoader;
  readonly inlineCode: TextStyle;
  /** A link that has this field can be clicked, and so does not show its address. Without one, all of them do. */
  readonly clickableBy: 'href' | 'address' | undefined;
  /** Whether the `DocumentView` around takes presses of links. */
  readonly pressesLinks: boolean;
  readonly gap: number;
  /** Whether the blocks are on their way into the scrollback. */
  readonly passes?: boolean;
}

export const ViewContext = createContext<View | undefined>(undefined);

export const useView = (): View => use(ViewContext) as View;

/** The flex alignment that goes with that of text. */
export const FLEX_ALIGNMENT = {
  left: 'flex-start',
  justify: 'flex-start',
  center: 'center',
  right: 'flex-end',
} as const;
