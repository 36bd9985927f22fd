import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { createElement } from 'react';
import { defaultTokens, renderToString } from 'tessera-tui';
import { defineTheme, getTheme, listThemes, loadTheme, ThemeProvider, useTheme } from 'tessera-tui/theme';
import { openInAllEncodings, storedFiles } from './stored-files.mjs';

/** @typedef {import('tessera-tui/theme').Theme} Theme */

/** @type {(theme: Theme) => Record<string, unknown>} */
function valuesOf({ id, name, author, description, variant, tokens, styles, gradients }) {
  return Object.fromEntries([
    ['meta', { id, name, author, description, variant }],
    ...Object.entries(tokens).map(([token, color]) => [`token ${token}`, color]),
    // Its colours are noted apart, since one of them may be inherited while the rest is the file's own.
    ...Object.entries(styles).flatMap(([style, { color, backgroundColor, ...attributes }]) => [
      [`style ${style}`, attributes],
      [`style ${style} fg`, color ?? null],
      [`style ${style} bg`, backgroundColor ?? null],
    ]),
    ...Object.entries(gradients).map(([gradient, { stops, steps }]) => [`gradient ${gradient}`, [stops, steps(5)]]),
  ]);
}

/** A default theme that has nothing in common with the real one. What it changes in a theme is inherited. */
function otherDefault() {
  const { tokens, styles, gradients } = getTheme('default');
  const odd = '#010203';
  /** @type {<Value>(names: object, value: Value) => Record<string, Value>} */
  const all = (names, value) => Object.fromEntries(Object.keys(names).map((name) => [name, value]));
  return defineTheme({
    tokens: all(tokens, odd),
    styles: all(styles, { color: '#030201', backgroundColor: '#030201', hidden: true }),
    gradients: all(gradients, [odd]),
  });
}

/** @type {(src: string) => Theme} */
function provided(src) {
  let theme = getTheme('default');
  const Reader = () => {
    theme = useTheme();
    return null;
  };
  renderToString(createElement(ThemeProvider, { src }, createElement(Reader)));
  return theme;
}

/** @type {import('./run.mjs').Probe} The names of tokens, and what theme files resolve to. */
export default async function probe(context) {
  const { corpus, note, fail, attempt } = context;
  for (const token of Object.keys(defaultTokens)) note(`token ${token}`);
  const base = otherDefault();
  /** @type {(name: string, theme: Theme, values?: Record<string, unknown>) => void} */
  const noteTheme = (name, theme, values = valuesOf(theme)) => {
    const rebased = valuesOf(defineTheme({ ...theme.layers, extends: base }));
    for (const [key, value] of Object.entries(values))
      note(`${name} ${key}`, value, key !== 'meta' && !isDeepStrictEqual(value, rebased[key]));
  };

  for (const { id } of await listThemes()) {
    const name = `extends-${id}.toml`;
    writeFileSync(name, `[meta]\nextends = "${id}"\n`);
    await attempt(name, async () => noteTheme(name, await loadTheme(resolve(name))));
  }

  for (const file of storedFiles(corpus, '.toml')) {
    await attempt(file.name, async () => {
      const values = await openInAllEncodings(file, context, async (path) => valuesOf(await loadTheme(path)));
      const theme = await loadTheme(file.path);
      noteTheme(file.name, theme, values);
      if (!isDeepStrictEqual(valuesOf(provided(file.path)), values))
        fail(`${file.name} gives other values in a ThemeProvider.`);
      for (const app of ['tessera', 'own-app']) {
        const folder = join(String(process.env.XDG_CONFIG_HOME), app, 'themes');
        mkdirSync(folder, { recursive: true });
        writeFileSync(join(folder, `${app}_${file.name}`), file.text);
        note(`${file.name} in the folder of ${app}`, (await loadTheme(`${app}-${theme.id}`, { app: 'own-app' })).name);
      }
    });
  }
}
