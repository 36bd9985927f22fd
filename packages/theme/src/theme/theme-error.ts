/** What is wrong with a theme. Later releases may add kinds. */
export type ThemeErrorKind =
  'not-found' | 'unreadable' | 'syntax' | 'invalid' | 'bad-color' | 'unknown-reference' | 'cycle';

/** What all that loads, defines or looks into a theme throws. */
export class ThemeError extends Error {
  override name = 'ThemeError';
  /** The file, if the theme is from one. */
  readonly path?: string;
  /** The line in that file, from 1. */
  readonly line?: number;
  /** The table and the name of the entry that has the fault, such as `tokens` and `accent.primary`. */
  readonly section?: string;
  readonly key?: string;
  /** The system's code for a file that cannot be read, such as `EACCES`. */
  readonly code?: string;

  constructor(
    readonly kind: ThemeErrorKind,
    message: string,
    place: Partial<Pick<ThemeError, 'path' | 'line' | 'section' | 'key' | 'code'>> = {},
  ) {
    super(message);
    Object.assign(this, place);
  }
}

/** A fault in one entry. A file's reader adds the line. */
export const entryError = (section: string, key: string, cause: string, kind: ThemeErrorKind = 'invalid'): ThemeError =>
  new ThemeError(kind, `[${section}] ${key}: ${cause}`, { section, key });

/** Throws what reading a theme's file has thrown, as a `ThemeError`. */
export function refuseFile(error: unknown): never {
  const { message, path, code } = error as NodeJS.ErrnoException;
  throw new ThemeError(code === 'ENOENT' ? 'not-found' : 'unreadable', message, { path, code });
}
