import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'esbuild';

interface Grammar {
  readonly id: string;
  readonly aliases?: readonly string[];
}

const indexOfGrammars = (): string => createRequire(import.meta.url).resolve('shiki/langs');

async function findGrammars(names: readonly string[]): Promise<Grammar[]> {
  const all: readonly Grammar[] = (await import(pathToFileURL(indexOfGrammars()).href)).bundledLanguagesInfo;
  const grammars = names.map((name) => {
    const found = all.find(({ id, aliases }) => id === name || aliases?.includes(name));
    if (found) return found;
    throw new Error(`There is no language "${name}". --languages takes Shiki's names, such as ts,json,bash, or none.`);
  });
  return [...new Set(grammars)];
}

/** The languages of a list such as `ts,json`, checked. */
export async function parseLanguages(list: string): Promise<string[]> {
  const names = list.toLowerCase().match(/[^\s,]+/g) ?? [];
  return list === 'none' ? [] : (await findGrammars(names)).map(({ id }) => id);
}

/** Replaces Shiki's list of grammars with one of these only, each by all its names. */
export const limitLanguages = (languages: readonly string[]): Plugin => ({
  name: 'limit-languages',
  setup(build) {
    build.onResolve({ filter: /^shiki\/langs$/ }, ({ path }) => ({ path, namespace: 'languages' }));
    build.onLoad({ filter: /./, namespace: 'languages' }, async () => {
      const entries = (await findGrammars(languages)).flatMap(({ id, aliases = [] }) =>
        [id, ...aliases].map((name) => `${JSON.stringify(name)}: () => import("@shikijs/langs/${id}")`),
      );
      return { contents: `export const bundledLanguages = { ${entries} };`, resolveDir: dirname(indexOfGrammars()) };
    });
  },
});
