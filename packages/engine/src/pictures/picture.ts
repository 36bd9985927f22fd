interface Encoded {
  /** The cells across that it covers. */
  readonly columns: number;
  /** The cells down that it covers. */
  readonly rows: number;
  /** It reaches the terminal as it is, so it must never hold text from outside the program. */
  readonly sequence: string;
}

/** A picture that its sequence draws at the cursor, as iTerm2's and sixel's do. It shows whole or not at all. */
export interface DrawnPicture extends Encoded {
  readonly kind: 'drawn';
  /** Whether it hides an earlier picture in the same place, which then need not be erased first. */
  readonly isOpaque: boolean;
  /** Whether it may leave the cursor below itself, so that in the last row it would scroll the screen. */
  readonly needsRowBelow: boolean;
}

/** A picture that its sequence stores in the terminal, and that kitty's Unicode placeholders show cell by cell. */
export interface StoredPicture extends Encoded {
  readonly kind: 'stored';
  /** From `reserveId`. A picture takes the place of an earlier one with the same id. */
  readonly id: number;
  /** The sequence that deletes it. */
  readonly removal: string;
}

/** Real pixels, encoded in one of the terminal's graphics protocols, for `Surface.picture`. */
export type TerminalPicture = DrawnPicture | StoredPicture;
