import { rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { members, root, sources, unlessFresh } from './task.mjs';

/**
 * An app's programs, by name: each `src/NAME.main.tsx` becomes `dist/NAME.js`.
 * @param {string} app
 * @returns {Record<string, string>}
 */
export function programs(app) {
  const mains = sources(join(app, 'src')).filter((file) => file.endsWith('.main.tsx'));
  return Object.fromEntries(mains.map((file) => [basename(file, '.main.tsx'), file]));
}

/** Builds the apps against the built library, as a user's app would be. */
export async function buildApps() {
  for (const app of members('apps').filter((each) => Object.keys(programs(each)).length > 0)) {
    const output = join(app, 'dist');
    // One of the benchmarks runs an example.
    const used = basename(app) === 'bench' ? sources(join('apps', 'examples', 'src')) : [];
    const inputs = [...sources(join(app, 'src')), ...used, ...sources('scripts')];
    await unlessFresh({ name: basename(app), inputs, output }, async () => {
      const { build } = await import('esbuild');
      rmSync(join(root, output), { recursive: true, force: true });
      await build({
        absWorkingDir: root,
        entryPoints: programs(app),
        outdir: output,
        bundle: true,
        format: 'esm',
        platform: 'node',
        packages: 'external',
        tsconfigRaw: { compilerOptions: { jsx: 'react-jsx' } },
      });
    });
  }
}
