import { cpSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { programs } from './build-apps.mjs';
import { members, root, sources } from './task.mjs';

const storyFiles = () =>
  [...members('packages'), ...members('apps')]
    .flatMap((folder) => sources(join(folder, 'src')))
    .filter((file) => file.endsWith('.stories.tsx'));

/**
 * Makes the module `tessera:stories`: each of our story files, with its source.
 * @type {import('esbuild').Plugin}
 */
const ownStories = {
  name: 'own-stories',
  setup(build) {
    build.onResolve({ filter: /^tessera:stories$/ }, () => ({ path: 'stories', namespace: 'stories' }));
    build.onLoad({ filter: /./, namespace: 'stories' }, () => {
      const files = storyFiles().map((file) => file.replaceAll('\\', '/'));
      const imports = files.map((file, index) => `import * as file${index} from './${file}';`);
      const entries = files.map(
        (path, index) =>
          `{ ...${JSON.stringify({ path, source: readFileSync(join(root, path), 'utf8') })}, exports: { ...file${index} } }`,
      );
      return { contents: `${imports.join('\n')}\nexport default [${entries.join(',\n')}];`, resolveDir: root };
    });
  },
};

/**
 * A story that reached into a package's sources would get a second copy of the library, with state of its own. `support`
 * has no state.
 * @type {import('esbuild').Plugin}
 */
const publicNamesOnly = {
  name: 'public-names-only',
  setup: (build) =>
    build.onResolve({ filter: /^@tessera\// }, ({ path }) =>
      ['@tessera/gallery', '@tessera/support'].includes(path)
        ? undefined
        : { errors: [{ text: 'Stories and commands import from tessera-tui.' }] },
    ),
};

export const TEMPLATES = 'apps/create-app/templates';

/** The folders of the apps that ship in the package. */
const COMMANDS = ['apps/cli', 'apps/create-app', 'apps/gallery'];

/** An install from git has no links to the workspace's packages. */
const alias = {
  '@tessera/gallery': './apps/gallery/src/index.ts',
  '@tessera/support': './packages/support/src/index.ts',
};

/** Builds what `tessera build` copies into an app to start it. */
async function buildLauncher() {
  const { build } = await import('esbuild');
  await build({
    absWorkingDir: root,
    entryPoints: ['apps/cli/src/build/launcher/start.ts'],
    outfile: 'dist/launcher.cjs',
    bundle: true,
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    minify: true,
    lineLimit: 120,
    alias,
    tsconfigRaw: {},
  });
}

/**
 * Builds each `NAME.bin.ts` of those apps into `dist/NAME.js`, and each example, which the gallery starts, into
 * `dist/example-NAME.js`. They use the library by its public name, as any app does.
 * @param {string[]} external
 */
export async function buildCommands(external) {
  const { build } = await import('esbuild');
  const bins = COMMANDS.flatMap((app) => sources(join(app, 'src'))).filter((file) => /\.bin\.tsx?$/.test(file));
  await build({
    absWorkingDir: root,
    entryPoints: [
      ...bins.map((file) => ({ in: file, out: basename(file).replace(/\.bin\..*/, '') })),
      ...Object.entries(programs('apps/examples')).map(([name, file]) => ({ in: file, out: `example-${name}` })),
    ],
    outdir: 'dist',
    chunkNames: 'cli-[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    alias,
    tsconfigRaw: { compilerOptions: { jsx: 'react-jsx' } },
    // The manifest's promise of no side effects is about the library. These modules do have them.
    ignoreAnnotations: true,
    external: [...external, 'tessera-tui'],
    plugins: [ownStories, publicNamesOnly],
  });
  await buildLauncher();
  cpSync(join(root, TEMPLATES), join(root, 'dist/templates'), { recursive: true });
}
