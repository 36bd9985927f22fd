import { readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { guessedEncoding, platform } from '@tessera/support';
import { readSource } from '../use-source-file.js';
import { builtInIds, findBuiltIn, getTheme } from './built-in.js';
import { parseTheme } from './parse-theme.js';
import { toId } from './resolve-theme.js';
import type { Theme, ThemeMeta } from './theme.js';
import { refuseFile } from './theme-error.js';

/** Where users' themes are looked for, besides `tessera/themes` in the platform's config folder. */
export interface ThemeSearchOptions {
  /** The app's name, whose own `themes` folder there is searched as well, and wins. @default none */
  readonly app?: string;
}

/** A theme that can be loaded. */
export interface ThemeInfo extends ThemeMeta {
  readonly id: string;
  /** Its file, unless it is built in. */
  readonly path?: string;
  /** Why its file cannot be loaded, if it cannot. */
  readonly error?: string;
}

const configFolder = (): string => process.env.XDG_CONFIG_HOME || platform().configFolder(process.env, homedir());

function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

/** The paths of users' themes, by id. */
function userThemes({ app }: ThemeSearchOptions): Map<string, string> {
  const folders = ['tessera', ...(app ? [app] : [])].map((name) => join(configFolder(), name, 'themes'));
  return new Map(
    folders.flatMap((folder) =>
      filesIn(folder).flatMap((file) =>
        /^[^.].*\.toml$/i.test(file) ? [[toId(file.slice(0, -5)), join(folder, file)] as const] : [],
      ),
    ),
  );
}

function readTheme(path: string): Theme {
  const { text, guess } = readSource(path, refuseFile);
  const theme = parseTheme(text, path);
  if (!guess) return theme;
  return { ...theme, warnings: [guessedEncoding(path, guess), ...(theme.warnings ?? [])] };
}

/** Loads a TOML file, or by its id a user's theme or else a built-in one. Errors name the file, the line and the cause. */
export async function loadTheme(
  nameOrPath: string,
  options: ThemeSearchOptions & {
    /** Hears of each key that looks misspelt, and of a guessed encoding. @default console.warn */
    readonly onWarning?: (message: string) => void;
  } = {},
): Promise<Theme> {
  const path = /[/\\.]/.test(nameOrPath) ? nameOrPath : userThemes(options).get(toId(nameOrPath));
  const theme = path === undefined ? getTheme(nameOrPath) : readTheme(path);
  for (const warning of theme.warnings ?? []) (options.onWarning ?? console.warn)(warning);
  return theme;
}

/** The built-in themes and then the user's, which replace built-in ones of the same id. A broken file is listed with its error. */
export async function listThemes(options: ThemeSearchOptions = {}): Promise<ThemeInfo[]> {
  const paths = userThemes(options);
  return [...new Set([...builtInIds(), ...paths.keys()])].map((id) => {
    const path = paths.get(id);
    try {
      const { name, author, description, variant } = path ? readTheme(path) : (findBuiltIn(id) as Theme);
      return { id, name, author, description, variant, path };
    } catch (error) {
      return { id, name: id, path, error: (error as Error).message };
    }
  });
}
