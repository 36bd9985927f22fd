// Tessera is on no registry, so a project depends on a tarball that lies inside it, or on a URL.
import { copyFileSync, cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runCommand } from './start-command.js';

/** The copy of Tessera that a command belongs to. */
export interface Tessera {
  readonly folder: string;
  readonly manifest: {
    readonly name: string;
    readonly version: string;
    readonly files: readonly string[];
    readonly dependencies: Readonly<Record<string, string>>;
    readonly peerDependencies: Readonly<Record<string, string>>;
  };
}

/** @param url That of a module in `dist`. */
export function tesseraOf(url: string): Tessera {
  const folder = fileURLToPath(new URL('..', url));
  return { folder, manifest: JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) };
}

const isUrl = (from: string): boolean => /^(git\+\w+|git|https?|github|gitlab|bitbucket):|^git@/.test(from);

export function checkSource(from: string | undefined): void {
  if (from === undefined || isUrl(from) || (/\.(tgz|tar\.gz)$/.test(from) && existsSync(from))) return;
  throw new Error(`--from must be a .tgz file that exists or a git URL, not "${from}".`);
}

const tarballOf = ({ manifest }: Tessera, from: string | undefined): string =>
  from === undefined ? `${manifest.name}-${manifest.version}.tgz` : basename(from);

/** What a manifest says to depend on `from`, or on this copy, once it has been put in the project's `folder`. */
export const vendoredRange = (tessera: Tessera, from: string | undefined, folder: string): string =>
  from !== undefined && isUrl(from) ? from : `file:${folder}/${tarballOf(tessera, from)}`;

/** Puts `from` in a folder, or this very copy, packed without the scripts that only work in its repository. */
export async function vendorTessera(
  tessera: Tessera,
  from: string | undefined,
  folder: string,
  signal?: AbortSignal,
): Promise<void> {
  if (from !== undefined && isUrl(from)) return;
  const name = tarballOf(tessera, from);
  mkdirSync(folder, { recursive: true });
  if (from !== undefined) return copyFileSync(from, join(folder, name));
  const { tmpdir } = await import('node:os');
  const copy = mkdtempSync(join(tmpdir(), 'tessera-'));
  try {
    for (const file of [...tessera.manifest.files, 'LICENSE', 'README.md'])
      if (existsSync(join(tessera.folder, file)))
        cpSync(join(tessera.folder, file), join(copy, file), { recursive: true });
    const manifest = { ...tessera.manifest, scripts: undefined, devDependencies: undefined };
    writeFileSync(join(copy, 'package.json'), JSON.stringify(manifest, null, 2));
    await runCommand('npm', ['pack'], { cwd: copy, signal });
    copyFileSync(join(copy, name), join(folder, name));
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
