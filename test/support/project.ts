// An empty folder for each test, in which it saves files and runs the built command.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { cleanEnv, inPty, node, root } from './pty.js';

const bin = join(root, 'dist/cli.js');
export let cwd: string;
beforeEach(() => {
  cwd = realpathSync(mkdtempSync(join(tmpdir(), 'tessera-')));
});
afterEach(() => rmSync(cwd, { recursive: true }));

export const tessera = (...args) =>
  spawnSync(process.execPath, [bin, ...args], { cwd, env: cleanEnv, encoding: 'utf8' });
export const start = (args, options = {}) => inPty(`${node(bin)} ${args}`, { cwd, columns: 80, rows: 24, ...options });

export function save(files: Record<string, string>) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, `${name}~`), text);
    renameSync(join(cwd, `${name}~`), join(cwd, name));
  }
}

export function link(name, target) {
  symlinkSync(target, join(cwd, `${name}~`));
  renameSync(join(cwd, `${name}~`), join(cwd, name));
}
