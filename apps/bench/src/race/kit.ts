/** What a library makes of `h`. Only that library looks inside. */
export type Element = unknown;

/** A component, or the name of one of the library's own elements. */
export type View = unknown;

/**
 * The few parts that the scenes are written with. Each library has an adapter in `programs/` that supplies them.
 */
export interface Kit {
  h(view: View, props?: object | null, ...children: Element[]): Element;
  memo<Props extends object>(view: (props: Props) => Element): View;
  readonly Box: View;
  readonly Text: View;
  /** Text in another colour, within a `Text`. */
  readonly Span: View;
  readonly Scroll: View;
}

export interface TextProps {
  readonly key?: string | number;
  readonly color?: string;
}

export interface ScrollProps {
  readonly height: number;
  /** The index of the first child in view. Each child is one row. */
  readonly top: number;
}

export const COLUMNS = 200;
export const ROWS = 50;

/** The first row of every scene, by which the race sees that a step has been drawn. */
export const heading = (step: number): string => `step ${step}.`;

/** A scene below its heading. */
export const page = ({ h, Box, Text }: Kit, Scene: View, step: number): Element =>
  h(
    Box,
    { flexDirection: 'column', width: COLUMNS, height: ROWS - 1 },
    h(Box, { height: 1, flexShrink: 0 }, h(Text, null, heading(step))),
    h(Scene, { step }),
  );
