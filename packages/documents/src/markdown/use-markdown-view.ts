import { useStable, useSupportsLinks } from '@tessera/react';
import { useTheme } from '@tessera/theme';
import { use, useMemo } from 'react';
import { LinksContext } from './pressable-link.js';
import type { ImageLoader, MarkdownAlign, MarkdownComponents, View } from './view-context.js';

/** How Markdown is shown. */
export interface MarkdownOptions {
  /** Where each kind of block sits: `{ heading1: 'center', paragraph: 'justify' }`. @default all left */
  readonly align?: MarkdownAlign;
  /** Your own components for kinds of block. Define them outside the render. @default none */
  readonly components?: MarkdownComponents;
  /** Leaves out the blank rows between blocks. @default false */
  readonly compact?: boolean;
  /** What stands before a heading, by level from 1: `['# ', '## ']`. Deeper levels have nothing. @default none */
  readonly headingPrefixes?: readonly string[];
  /** What stands before the items of a list without numbers, by depth and then over again. @default ['• ', '◦ ', '▪ '] */
  readonly listPrefixes?: readonly string[];
  /** Writes the address after each link. @default where it cannot be clicked */
  readonly showAddresses?: boolean;
  /** The folder in which the paths of images start. @default the working directory */
  readonly baseDirectory?: string;
  /** Decides about every image. Only with it can one come from the network. Keep it stable. @default local files */
  readonly loadImage?: ImageLoader;
}

/** The value for `ViewContext`. It only changes with the options, the theme, or the `styles` that `part` reads. */
export function useMarkdownView(
  options: MarkdownOptions & { styles?: object; passes?: boolean },
  part: View['part'],
): View {
  const { compact, showAddresses, ...given } = options;
  const supportsLinks = useSupportsLinks();
  const pressesLinks = use(LinksContext) !== undefined;
  const showsAll = showAddresses ?? !(supportsLinks || pressesLinks);
  const settings = useStable({
    ...given,
    inlineCode: useTheme().style('inline_code'),
    clickableBy: showsAll ? undefined : pressesLinks ? ('address' as const) : ('href' as const),
    pressesLinks,
    gap: compact ? 0 : 1,
  });
  return useMemo(() => ({ ...settings, part }), [settings]);
}
