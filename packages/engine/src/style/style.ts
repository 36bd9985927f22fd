import type { ColorValue } from '../color/parse-color.js';
import type { WrapMode } from '../text/wrap.js';
import type { BorderGlyphs, BorderName } from './borders.js';

/** Cells, or a percentage of the parent such as `'50%'`. */
export type Length = number | string;

/** What happens to content that passes a box's edge. A `'scroll'` box also obeys the wheel. */
export type Overflow = 'visible' | 'hidden' | 'scroll';

/** The shapes of an underline. Terminals that know only one draw them all as `'single'`. */
export type UnderlineStyle = 'single' | 'double' | 'curly' | 'dotted' | 'dashed';

/** How characters look. On a `Box`, all the text inside inherits it. */
export interface TextStyle {
  /** The colour of the characters. @default inherited, or the terminal's */
  readonly color?: ColorValue;
  /** The colour behind them. A translucent one blends with what lies below. @default none */
  readonly backgroundColor?: ColorValue;
  /** Makes the text fainter. @default false */
  readonly dimColor?: boolean;
  /** Makes the text bold. @default false */
  readonly bold?: boolean;
  /** Makes the text italic. @default false */
  readonly italic?: boolean;
  /** Underlines the text, in a given style if you name one. @default false */
  readonly underline?: boolean | UnderlineStyle;
  /** Crosses the text out. @default false */
  readonly strikethrough?: boolean;
  /** Swaps the foreground and the background. @default false */
  readonly inverse?: boolean;
  /** Makes the text blink. @default false */
  readonly blink?: boolean;
  /** Keeps the text's place but does not show it. The characters still reach the terminal. @default false */
  readonly hidden?: boolean;
  /** Makes the text a link, in terminals that have links. @default none */
  readonly href?: string;
}

/** How a text is broken into lines. Only the outermost of nested `Text`s decides. */
export interface ParagraphStyle {
  /** `'wrap'` breaks between words, `'hard'` at the edge, and the others cut with an ellipsis. @default 'wrap' */
  readonly wrap?: WrapMode;
  /** Where each line sits in the text's width. @default 'left' */
  readonly textAlign?: 'left' | 'center' | 'right' | 'justify';
  /** Shows control characters and colour codes as visible symbols, instead of dropping or obeying them. @default false */
  readonly literal?: boolean;
}

/** The size and place of an element in its parent. */
export interface ItemStyle {
  /** `'none'` takes the element out of the layout. @default 'flex' */
  readonly display?: 'flex' | 'none';
  /** `'absolute'` lifts it out of the flow. With `'static'`, the four offsets are ignored. @default 'relative' */
  readonly position?: 'absolute' | 'relative' | 'static';
  /** The offset from the top. @default none */
  readonly top?: Length;
  /** The offset from the right. @default none */
  readonly right?: Length;
  /** The offset from the bottom. @default none */
  readonly bottom?: Length;
  /** The offset from the left. @default none */
  readonly left?: Length;
  /** Among siblings, a higher one is painted later and is hit first by the mouse. @default 0 */
  readonly zIndex?: number;
  /** From 0 to 1: how much the element hides of what lies below it. @default 1 */
  readonly opacity?: number;
  /** The width, with border and padding. @default that of the content */
  readonly width?: Length;
  /** The height, with border and padding. @default that of the content */
  readonly height?: Length;
  /** The least width. @default none */
  readonly minWidth?: Length;
  /** The least height. @default none */
  readonly minHeight?: Length;
  /** The greatest width. @default none */
  readonly maxWidth?: Length;
  /** The greatest height. @default none */
  readonly maxHeight?: Length;
  /** Width divided by height, from which the one that is not given follows. @default none */
  readonly aspectRatio?: number;
  /** Its share of the parent's spare room. @default 0 */
  readonly flexGrow?: number;
  /** Its share of the parent's lack of room. @default 1 in a row; in a column 1 if it grows or clips, else 0 */
  readonly flexShrink?: number;
  /** Its size along the parent's direction before growing or shrinking. @default 'auto' */
  readonly flexBasis?: Length;
  /** Overrides the parent's `alignItems`. @default 'auto' */
  readonly alignSelf?: 'flex-start' | 'center' | 'flex-end' | 'auto' | 'stretch' | 'baseline';
  /** Space outside all four sides. @default 0 */
  readonly margin?: number;
  /** Space outside the left and right. @default margin */
  readonly marginX?: number;
  /** Space above and below. @default margin */
  readonly marginY?: number;
  /** Space above. @default marginY */
  readonly marginTop?: number;
  /** Space below. @default marginY */
  readonly marginBottom?: number;
  /** Space to the left. @default marginX */
  readonly marginLeft?: number;
  /** Space to the right. @default marginX */
  readonly marginRight?: number;
  /** With `'none'` the mouse goes through it and all in it, to what lies below. @default 'auto' */
  readonly pointerEvents?: 'auto' | 'none';
  /** `false` keeps it out of selected and copied text, as suits a gutter. @default inherited, or true */
  readonly selectable?: boolean;
}

/** How a box arranges and clips its children. */
export interface ContainerStyle {
  /** The direction in which children follow each other. @default 'row' */
  readonly flexDirection?: 'row' | 'column' | 'row-reverse' | 'column-reverse';
  /** Whether children that do not fit start a new line. @default 'nowrap' */
  readonly flexWrap?: 'nowrap' | 'wrap' | 'wrap-reverse';
  /** Where children sit along the direction. @default 'flex-start' */
  readonly justifyContent?: 'flex-start' | 'flex-end' | 'center' | 'space-between' | 'space-around' | 'space-evenly';
  /** Where children sit across the direction. @default 'stretch' */
  readonly alignItems?: 'flex-start' | 'center' | 'flex-end' | 'stretch' | 'baseline';
  /** Where wrapped lines sit across the direction. @default 'flex-start' */
  readonly alignContent?:
    | 'flex-start'
    | 'flex-end'
    | 'center'
    | 'stretch'
    | 'space-between'
    | 'space-around'
    | 'space-evenly';
  /** Space between children, both ways. @default 0 */
  readonly gap?: number;
  /** Space between columns of children. @default gap */
  readonly columnGap?: number;
  /** Space between rows of children. @default gap */
  readonly rowGap?: number;
  /** Space inside all four sides. @default 0 */
  readonly padding?: number;
  /** Space inside the left and right. @default padding */
  readonly paddingX?: number;
  /** Space inside the top and bottom. @default padding */
  readonly paddingY?: number;
  /** Space inside the top. @default paddingY */
  readonly paddingTop?: number;
  /** Space inside the bottom. @default paddingY */
  readonly paddingBottom?: number;
  /** Space inside the left. @default paddingX */
  readonly paddingLeft?: number;
  /** Space inside the right. @default paddingX */
  readonly paddingRight?: number;
  /** What happens to content past any edge. @default 'visible' */
  readonly overflow?: Overflow;
  /** What happens to content past the left and right. @default overflow */
  readonly overflowX?: Overflow;
  /** What happens to content past the top and bottom. @default overflow */
  readonly overflowY?: Overflow;
  /** The first row shown by a box that clips, kept within its content. Left out, the box keeps its own. */
  readonly scrollTop?: number;
  /** The first column shown by a box that clips, kept within its content. Left out, the box keeps its own. */
  readonly scrollLeft?: number;
  /** Follows the end of growing content, until the user scrolls away and again once they are back. @default false */
  readonly stickToEnd?: boolean;
  /** Shifts the children left, without limit. @default 0 */
  readonly contentOffsetX?: number;
  /** Shifts the children up, without limit. @default 0 */
  readonly contentOffsetY?: number;
}

/** The frame around a box. */
export interface BorderStyle {
  /** A named border, or your own eight characters. @default none */
  readonly borderStyle?: BorderName | BorderGlyphs;
  /** Text set into the top border, cut to fit. It may hold colour codes. @default none */
  readonly borderTitle?: string;
  /** Where the title sits. @default 'left' */
  readonly borderTitleAlign?: 'left' | 'center' | 'right';
  /** The colour of the title. @default that of the top border */
  readonly borderTitleColor?: ColorValue;
  /** Whether the title is bold. @default false */
  readonly borderTitleBold?: boolean;
  /** For a box with a border on one side only: its line joins the lines that its two ends touch. @default false */
  readonly borderJoin?: boolean;
  /** Whether the top side is drawn. @default true */
  readonly borderTop?: boolean;
  /** Whether the bottom side is drawn. @default true */
  readonly borderBottom?: boolean;
  /** Whether the left side is drawn. @default true */
  readonly borderLeft?: boolean;
  /** Whether the right side is drawn. @default true */
  readonly borderRight?: boolean;
  /** The colour of all sides. @default inherited, or the terminal's */
  readonly borderColor?: ColorValue;
  /** The colour of the top side. @default borderColor */
  readonly borderTopColor?: ColorValue;
  /** The colour of the bottom side. @default borderColor */
  readonly borderBottomColor?: ColorValue;
  /** The colour of the left side. @default borderColor */
  readonly borderLeftColor?: ColorValue;
  /** The colour of the right side. @default borderColor */
  readonly borderRightColor?: ColorValue;
  /** Makes all sides fainter. @default false */
  readonly borderDimColor?: boolean;
  /** Makes the top side fainter. @default borderDimColor */
  readonly borderTopDimColor?: boolean;
  /** Makes the bottom side fainter. @default borderDimColor */
  readonly borderBottomDimColor?: boolean;
  /** Makes the left side fainter. @default borderDimColor */
  readonly borderLeftDimColor?: boolean;
  /** Makes the right side fainter. @default borderDimColor */
  readonly borderRightDimColor?: boolean;
  /** The colour behind all sides. The box's own background ends inside its border. @default none */
  readonly borderBackgroundColor?: ColorValue;
  /** The colour behind the top side. @default borderBackgroundColor */
  readonly borderTopBackgroundColor?: ColorValue;
  /** The colour behind the bottom side. @default borderBackgroundColor */
  readonly borderBottomBackgroundColor?: ColorValue;
  /** The colour behind the left side. @default borderBackgroundColor */
  readonly borderLeftBackgroundColor?: ColorValue;
  /** The colour behind the right side. @default borderBackgroundColor */
  readonly borderRightBackgroundColor?: ColorValue;
}

/** All that decides how a box is laid out and looks. */
export interface BoxStyle extends ItemStyle, ContainerStyle, BorderStyle, TextStyle {}

/** Every style prop of every element. */
export interface Style extends BoxStyle, ParagraphStyle {}
