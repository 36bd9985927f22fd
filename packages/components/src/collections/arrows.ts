/** The marks that tell whether something with children is open. */
export interface Arrows {
  /** @default '▾' */
  readonly expanded?: string;
  /** @default '▸' */
  readonly collapsed?: string;
}

export const arrowFor = (isExpanded: boolean, { expanded = '▾', collapsed = '▸' }: Arrows = {}): string =>
  isExpanded ? expanded : collapsed;
