/** A rectangle by its edges. `right` and `bottom` are just outside it. */
export interface Edges {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A position in cells, counted from 0. */
export interface Point {
  x: number;
  y: number;
}

/** A rectangle in cells. */
export interface Rect extends Point {
  width: number;
  height: number;
}

/** The size of a terminal's window, in cells. */
export interface WindowSize {
  readonly columns: number;
  readonly rows: number;
}
