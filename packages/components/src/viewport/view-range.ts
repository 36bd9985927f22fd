/** Some items in a row, such as those that are in view. */
export interface ViewRange {
  /** The first one. */
  readonly start: number;
  /** The one after the last. */
  readonly end: number;
}
