// The peers and their runtimes are hundreds of megabytes, so they stay out of the workspace and its lockfile.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import type { Contestant } from './contestants.js';

const NODE = `node-linux-${process.arch}`;
const BUN = `@oven/bun-linux-${process.arch === 'arm64' ? 'aarch64' : process.arch}`;

const PEERS = {
  [NODE]: '22.24.0',
  [BUN]: '1.5.0',
  react: '19.3.1',
  'react-reconciler': '0.34.0',
  ink: '8.0.0',
  '@opentui/core': '0.5.8',
  '@opentui/react': '0.5.8',
  'opentui-next': 'npm:@opentui/core@0.9.18',
  '@rezi-ui/core': '0.1.0-beta.2',
  '@rezi-ui/node': '0.1.0-beta.2',
};

const FOLDER = resolve(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'tessera/race');
const RUNTIMES = { node: `${NODE}/bin/node`, bun: `${BUN}/bin/bun` };
const PROJECT = fileURLToPath(new URL('.', import.meta.resolve('tessera-tui/package.json')));

function installPeers(): void {
  const manifest = JSON.stringify({ private: true, type: 'module', dependencies: PEERS }, null, 2);
  const stamp = join(FOLDER, 'node_modules/.installed');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === manifest) return;
  console.error(`Installing the peers in ${FOLDER}, which can be deleted at any time.`);
  mkdirSync(FOLDER, { recursive: true, mode: 0o700 });
  writeFileSync(join(FOLDER, 'package.json'), manifest);
  const options = ['--prefix', FOLDER, '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
  const { status, error } = spawnSync('npm', ['install', ...options], { cwd: FOLDER, stdio: ['ignore', 2, 2] });
  if (status !== 0) throw new Error(`npm could not install the peers. ${error?.message ?? 'It says why above.'}`);
  writeFileSync(stamp, manifest);
}

export interface Launch {
  readonly command: string;
  readonly script: string;
}

/**
 * Puts the contestants' programs and a copy of the built Tessera beside the peers, until this process ends. So all import
 * their library as an app does, and all have the same React.
 */
export async function install(contestants: readonly Contestant[]): Promise<(contestant: Contestant) => Launch> {
  installPeers();
  const folder = mkdtempSync(join(FOLDER, 'run-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  for (const path of ['package.json', 'dist'])
    cpSync(join(PROJECT, path), join(folder, 'node_modules/tessera-tui', path), {
      recursive: true,
      filter: (source) => source !== join(PROJECT, 'dist/types'),
    });
  const scriptOf = ({ name }: Contestant): string => join(folder, `${name}.js`);
  for (const contestant of contestants)
    await build({
      entryPoints: [join(PROJECT, 'apps/bench/src/race/programs', `${contestant.program}.ts`)],
      outfile: scriptOf(contestant),
      bundle: true,
      format: 'esm',
      platform: 'node',
      packages: 'external',
      alias: contestant.alias,
      banner: { js: contestant.idleImport ? `import '${contestant.idleImport}';` : '' },
      tsconfigRaw: {},
    });
  return (contestant) => ({
    command: join(FOLDER, 'node_modules', RUNTIMES[contestant.runtime]),
    script: scriptOf(contestant),
  });
}
