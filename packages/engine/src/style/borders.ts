/** The eight characters of a border, each one column wide. */
export interface BorderGlyphs {
  readonly topLeft: string;
  readonly top: string;
  readonly topRight: string;
  readonly right: string;
  readonly bottomRight: string;
  readonly bottom: string;
  readonly bottomLeft: string;
  readonly left: string;
}

/** The order of the characters in a border: clockwise from the top left. */
export const BORDER_PARTS = [
  'topLeft',
  'top',
  'topRight',
  'right',
  'bottomRight',
  'bottom',
  'bottomLeft',
  'left',
] as const;

export const BORDERS = {
  single: '┌─┐│┘─└│',
  double: '╔═╗║╝═╚║',
  round: '╭─╮│╯─╰│',
  bold: '┏━┓┃┛━┗┃',
  singleDouble: '╓─╖║╜─╙║',
  doubleSingle: '╒═╕│╛═╘│',
  classic: '+-+|+-+|',
  arrow: '↘↓↙←↖↑↗→',
  dashed: '┌╌┐╎┘╌└╎',
};

/** The borders that are built in. */
export type BorderName = keyof typeof BORDERS;
