/** The warning for a file whose bytes do not say what their encoding is. */
export const guessedEncoding = (path: string, encoding: string): string =>
  `${path}: Its encoding is guessed to be ${encoding}. Save it as UTF-8 if its text looks wrong.`;
