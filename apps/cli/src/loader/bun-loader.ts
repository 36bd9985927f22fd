// Bun has no hooks for modules, but plugins of its own.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { compile } from './compile.js';

interface Source {
  readonly contents: string;
  readonly loader: 'js';
}

interface Builder {
  module(name: string, load: () => Source | { exports: object; loader: 'object' }): void;
  onLoad(options: { filter: RegExp }, load: (file: { path: string }) => Source): void;
}

declare const Bun: { plugin(plugin: { name: string; setup(builder: Builder): void }): void };

/** Has Bun compile the user's files as Node's loader does, and take React and Tessera from beside the command. */
export function installBunLoader(): void {
  const require = createRequire(import.meta.url);
  const namesIn = (name: string): string[] =>
    Object.keys(require(`${name}/package.json`).exports)
      .filter((entry) => !entry.endsWith('.json'))
      .map((entry) => name + entry.slice(1));
  // All are found first, as a name that has been given a module no longer leads to its file.
  const shared = ['react', 'tessera-tui'].flatMap(namesIn).map((name) => [name, require.resolve(name)]);
  Bun.plugin({
    name: 'tessera',
    setup(builder) {
      for (const [name, path] of shared) {
        builder.module(name, () =>
          name.startsWith('react')
            ? { exports: { default: require(path), ...require(path) }, loader: 'object' }
            : { contents: `export * from ${JSON.stringify(path)};`, loader: 'js' },
        );
      }
      builder.onLoad({ filter: /^(?!.*[\\/]node_modules[\\/]).*\.(m?ts|[jt]sx|css|toml|md)$/ }, ({ path }) => ({
        contents: compile(path, readFileSync(path, 'utf8')),
        loader: 'js',
      }));
    },
  });
}
