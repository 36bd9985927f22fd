import { getTheme, listThemes, loadTheme, type Theme, type ThemeInfo } from '@tessera/theme';
import { useCallback, useMemo } from 'react';
import { useAsyncResult } from '../../widget/use-async-result.js';

/** A theme to choose: loaded, or with the reason why it cannot be. */
export interface ThemeChoice extends ThemeInfo {
  readonly theme?: Theme;
}

const NONE: readonly ThemeChoice[] = [];

function fromGiven(given: Theme | string): ThemeChoice {
  const theme = typeof given === 'string' ? getTheme(given) : given;
  const { id, name, author, description, variant } = theme;
  return { id, name, author, description, variant, theme };
}

async function load(info: ThemeInfo, app: string | undefined): Promise<ThemeChoice> {
  if (info.error !== undefined) return info;
  try {
    return { ...info, theme: info.path ? await loadTheme(info.id, { app }) : getTheme(info.id) };
  } catch (error) {
    return { ...info, error: (error as Error).message };
  }
}

/** The themes that are given, or else all that there are. All are loaded first, so a preview never lags behind a key. */
export function useThemeChoices(
  given: readonly (Theme | string)[] | undefined,
  app: string | undefined,
): { choices: readonly ThemeChoice[]; isLoading: boolean } {
  const own = useMemo(() => given?.map(fromGiven), [given]);
  const search = useCallback(
    async () => Promise.all((await listThemes({ app })).map((info) => load(info, app))),
    [app],
  );
  const { value: found, error } = useAsyncResult(given ? undefined : search, undefined);
  if (error) throw error;
  return { choices: own ?? found ?? NONE, isLoading: (own ?? found) === undefined };
}
