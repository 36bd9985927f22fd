// A folder outside the checkout, in which a test file does what a user does with npm.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { needs } from '../support/needs.js';
import { root } from '../support/pty.js';

export const folder = mkdtempSync(join(tmpdir(), 'tessera-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** Without what `npm test` itself has set, which would point npm back at the checkout. */
export const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local)|^NODE_ENV$/.test(name)),
);

export const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

let packed: string | undefined;

/** The path of the package, packed. Its scripts are left out: they would build `dist` again under the other tests. */
export function tarball(): string {
  packed ??= join(
    folder,
    run(root, 'npm', 'pack', '--silent', '--ignore-scripts', '--pack-destination', folder).trim(),
  );
  return packed;
}

/** An empty project, after these npm commands. */
export function newApp(name, ...commands) {
  needs('the npm registry');
  const app = join(folder, name);
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), '{ "type": "module" }');
  for (const command of commands) run(app, 'npm', ...command, '--prefer-offline', '--no-audit', '--no-fund');
  return app;
}
