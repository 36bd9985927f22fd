// What is installed, found as Node finds it.
import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { type Manifest, readManifest, upwardsFrom } from './project.js';

interface PnpApi {
  resolveToUnqualified(name: string, from: string): string | null;
}

export interface Installed {
  /** The real path. */
  readonly folder: string;
  readonly manifest: Manifest;
}

/** The package that an import of `name` gets in a folder. */
export type Find = (name: string, from: string) => Installed | undefined;

const inNodeModules: Find = (name, from) => {
  for (const above of upwardsFrom(from)) {
    const folder = join(above, 'node_modules', name);
    if (existsSync(join(folder, 'package.json')))
      return { folder: realpathSync(folder), manifest: readManifest(folder) };
  }
  return undefined;
};

/** Under Yarn's Plug'n'Play there is no `node_modules`, but a table of archives, whose names have the versions. */
export function finderFor(root: string): Find {
  const table = join(root, '.pnp.cjs');
  if (!existsSync(table)) return inNodeModules;
  const require = createRequire(table);
  delete require.cache[table];
  const pnp: PnpApi = require(table);
  return (name, from) => {
    try {
      const folder = join(pnp.resolveToUnqualified(name, join(from, 'package.json')) as string, '.');
      const version = /-npm-(\d[^/\\]*)-[\da-f]+-[\da-f]+\.zip/.exec(folder)?.[1];
      return { folder: folder.replace(/[/\\]$/, ''), manifest: { name, version } };
    } catch {
      return undefined;
    }
  };
}

/**
 * Each copy of these packages that the `starts` can reach through Ink and the packages that use it, with one package
 * that imports it. Others may have a React of their own: it never meets ours.
 */
export function copiesReached(
  find: Find,
  starts: readonly Installed[],
  names: readonly string[],
): Map<string, string>[] {
  const copies = names.map(() => new Map<string, string>());
  const seen = new Map(starts.map((start) => [start.folder, start]));
  for (const each of seen.values()) {
    const { dependencies, optionalDependencies, peerDependencies, name = 'the project' } = each.manifest;
    const isStart = starts.includes(each);
    const own = isStart ? each.manifest.devDependencies : undefined;
    const needed = Object.keys({ ...own, ...dependencies, ...optionalDependencies, ...peerDependencies });
    const usesInk = isStart || needed.includes('ink') || name === 'tessera-tui';
    for (const dependency of needed) {
      const found = find(dependency, each.folder);
      if (!found) continue;
      if (!seen.has(found.folder)) seen.set(found.folder, found);
      const list = usesInk ? copies[names.indexOf(dependency)] : undefined;
      if (list && !list.has(found.folder)) list.set(found.folder, name);
    }
  }
  return copies;
}
