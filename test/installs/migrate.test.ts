// `tessera migrate` on real Ink projects, under each package manager.
import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { root } from '../support/pty.js';
import { env, folder, newApp, run, tarball } from './outside.js';

const MANAGERS = {
  npm: undefined,
  'pnpm 10': 'pnpm10/bin/pnpm.cjs',
  'pnpm 12': 'pnpm12/bin/pnpm.mjs',
  'yarn 1': 'yarn1/bin/yarn.js',
  'yarn 4': 'yarn4/bin/yarn.js',
};

function write(place, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(place, name)), { recursive: true });
    const text = typeof content === 'string' ? content : `${JSON.stringify(content, null, '\t')}\n`;
    writeFileSync(join(place, name), text, { mode: 0o755 });
  }
}

let tools;
let oldWidget;
let registry;
beforeAll(() => {
  const packages = ['pnpm10@npm:pnpm@10', 'pnpm12@npm:pnpm@12', 'yarn1@npm:yarn@1', 'yarn4@npm:@yarnpkg/cli-dist@4'];
  tools = newApp('managers', ['install', '--no-bin-links', ...packages]);
  registry = run(tools, 'npm', 'config', 'get', 'registry').trim();
  // A package that brings an Ink and a React of its own.
  const dependencies = { ink: '^5', react: '^18' };
  write(join(folder, 'old'), {
    'package.json': { name: 'old-widget', version: '1.0.0', type: 'module', main: 'index.js', dependencies },
    'index.js': "export { Box } from 'ink'; export { useState } from 'react';",
  });
  oldWidget = join(folder, 'old', run(join(folder, 'old'), 'npm', 'pack', '--silent').trim());
});

/** Runs commands in a project, with only this version of its manager on the path. */
function shellFor(manager) {
  const bin = join(folder, manager, 'bin');
  const script = MANAGERS[manager] && `#!/bin/sh\nexec node "${join(tools, 'node_modules', MANAGERS[manager])}" "$@"\n`;
  if (script) write(bin, { [manager.split(' ')[0]]: script });
  const own = {
    PATH: bin + delimiter + env.PATH,
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
    YARN_NPM_REGISTRY_SERVER: registry.replace(/\/$/, ''),
    YARN_UNSAFE_HTTP_WHITELIST: new URL(registry).hostname,
    YARN_ENABLE_TELEMETRY: '0',
    // Yarn 1 knows a local tarball in its cache by its path alone, and would install that of an earlier run.
    ...(manager === 'yarn 1' && { YARN_REGISTRY: registry, YARN_CACHE_FOLDER: join(folder, 'yarn-cache') }),
  };
  return (cwd, command, ...args) => {
    // The first install makes the lockfile. All later ones run as they would in CI, where it is frozen by default.
    const CI = args[0] === 'install' ? undefined : 'true';
    const { status, stdout, stderr } = spawnSync(command, args, { cwd, env: { ...env, ...own, CI }, encoding: 'utf8' });
    if (status !== 0) throw new Error(`${command} ${args.join(' ')}\n${stdout}${stderr}`);
    return stdout;
  };
}

const APP = `
  import * as ink from 'ink';
  import Spinner from 'ink-spinner';
  import * as old from 'old-widget';
  import { createElement, useState } from 'react';
  const frame = ink.renderToString(createElement(ink.Text, null, createElement(Spinner, { type: 'line' })));
  const isTessera = import.meta.resolve('ink').includes('.tessera-ink');
  console.log(JSON.stringify([frame, isTessera, old.Box === ink.Box, old.useState === useState]));`;

const app = (up) => ({
  type: 'module',
  dependencies: { ink: '^6', 'ink-spinner': '^5', 'old-widget': `file:${up}old.tgz`, react: '^19.3.0' },
});

const SHAPES = {
  'a project': () => ({ 'package.json': app(''), 'app.js': APP }),
  'a workspace': (name) => ({
    'package.json': { private: true, ...(name !== 'pnpm' && { workspaces: ['apps/*'] }) },
    ...(name === 'pnpm' && { 'pnpm-workspace.yaml': "packages:\n  - 'apps/*' # all of ours\n" }),
    'apps/cli/package.json': { name: 'cli', version: '1.0.0', ...app('../../') },
    'apps/cli/app.js': APP,
  }),
};

describe.each(Object.keys(MANAGERS))('under %s', (manager) => {
  test.each(Object.keys(SHAPES))(
    '%s gets one Tessera and one React, and can go back',
    (shape) => {
      const [name] = manager.split(' ');
      const project = join(folder, manager, shape);
      const files = { ...SHAPES[shape](name), ...(name === 'yarn' && { 'yarn.lock': '' }) };
      write(project, files);
      copyFileSync(oldWidget, join(project, 'old.tgz'));
      const cwd = join(project, dirname(Object.keys(files).find((file) => file.endsWith('app.js'))));
      const sh = shellFor(manager);
      const migrate = (...args) => sh(cwd, 'node', join(root, 'dist/cli.js'), 'migrate', ...args);
      const start = () => JSON.parse(sh(cwd, ...(manager === 'yarn 4' ? ['yarn'] : []), 'node', 'app.js'));
      const own = () =>
        Object.keys(files).flatMap((file) => (file === 'yarn.lock' ? [] : readFileSync(join(project, file), 'utf8')));

      sh(project, name, 'install');
      const before = own();
      expect(migrate('--from', tarball())).toContain('Every import of ink now gets Tessera');
      expect(start()).toEqual(['-', true, true, true]);
      const after = own();
      expect(migrate()).toContain('Nothing has changed.');
      expect(own()).toEqual(after);

      migrate('--undo');
      expect(own()).toEqual(before);
      expect(existsSync(join(project, '.tessera-ink'))).toBe(false);
      expect(start()).toEqual(['-', false, false, false]);
    },
    400_000,
  );
});
