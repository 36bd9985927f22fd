import { type BoxProps, mergeStyles, type Style } from '@tessera/react';

/** The props of the `Box` that is the root of a graphic, and a style for each of its parts. */
export interface GraphicProps<Part extends string = never> extends Omit<BoxProps, 'children' | 'cursor'> {
  /** Styles by part, over the theme's and the stylesheets'. */
  readonly styles?: Partial<Record<Part, Style>>;
}

/** Joins the user's props, which win, with a graphic's own. */
export function rootProps(widget: string, { styles: _, ...given }: GraphicProps<string>, own: BoxProps): BoxProps {
  const defined = Object.entries(given).filter(([, value]) => value !== undefined);
  const defaultStyle = mergeStyles<Style>(own.defaultStyle, given.defaultStyle, given.disabled && { dimColor: true });
  return { widget, 'aria-role': 'img', ...own, ...Object.fromEntries(defined), defaultStyle };
}
