import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative } from 'node:path';
import type { BuildRequest, Bundle } from './bundle-app.js';
import { isWithin } from './own-files.js';
import { packageAround } from './packages.js';

const MARK = 'tessera build';

/** It is valid both as CommonJS and as an ES module, since the nearest package.json may say either. */
function commandFor(name: string): string {
  const start = `./${name}.files/start.cjs`;
  const url = `./${encodeURIComponent(name)}.files/start.cjs`;
  return `#!/usr/bin/env node\nif (typeof require === 'function') require(${JSON.stringify(start)});\nelse import(${JSON.stringify(url)});\n`;
}

/**
 * As CommonJS, the command starts without Node's loader of ES modules. The name and version are for libraries that look
 * for the nearest manifest. In a folder that has other files it could change what they mean, so there it is left out.
 */
function writeManifest({ out, entry }: BuildRequest): void {
  const path = join(out, 'package.json');
  const isBuilt = (file: string): boolean => existsSync(join(out, file.replace(/\.js$/, '.files'), 'start.cjs'));
  const mayWrite = existsSync(path)
    ? readFileSync(path, 'utf8').includes(`"madeBy": "${MARK}"`)
    : readdirSync(out).every(isBuilt);
  if (!mayWrite) return;
  const { name, version, description } = packageAround(dirname(entry))?.manifest ?? {};
  writeFileSync(path, `${JSON.stringify({ name, version, description, type: 'commonjs', madeBy: MARK }, null, 2)}\n`);
}

/** Replaces the command and its folder, and touches nothing else that is there. */
export function writeApp(request: BuildRequest, { files, modules, copied }: Bundle): void {
  const { out, name } = request;
  const [command, folder] = [join(out, `${name}.js`), join(out, `${name}.files`)];
  const source = [...modules, ...copied].find((file) => file === command || isWithin(folder, file));
  if (source)
    throw new Error(
      `The build would overwrite ${relative('.', source)}, which is a part of the app. Choose another --out.`,
    );
  if (existsSync(folder) && !existsSync(join(folder, 'start.cjs')))
    throw new Error(
      `${relative('.', folder)} is in the way, and is not from an earlier build. Move it, or choose another --out.`,
    );
  if (statSync(command, { throwIfNoEntry: false })?.isDirectory())
    throw new Error(`${relative('.', command)} is a folder. Move it, or choose another --out.`);

  // A full disk must not cost the last good build.
  const draft = `${folder}.${process.pid}`;
  try {
    for (const [path, contents] of files) {
      mkdirSync(dirname(join(draft, path)), { recursive: true });
      writeFileSync(join(draft, path), contents);
    }
    rmSync(folder, { recursive: true, force: true });
    renameSync(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  // It may be a link, which is not to be written through.
  rmSync(command, { force: true });
  writeFileSync(command, commandFor(name));
  chmodSync(command, 0o755);
  writeManifest(request);
}
