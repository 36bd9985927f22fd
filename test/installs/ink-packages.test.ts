// Packages that were written for Ink, run unchanged: first on Ink itself, and then with tessera-tui/ink in its place.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { transformSync } from 'esbuild';
import sharp from 'sharp';
import { root } from '../support/pty.js';
import { env, newApp, tarball } from './outside.js';

/** In the order in which the fixture takes them. */
const DRIVEN = [
  ...['@inkjs/ui@2', 'ink-scroll-view@0.4', 'ink-tab@5', 'ink-picture@2', 'ink-table@3', 'ink-markdown@1'],
  ...['ink-big-text@2', 'ink-form@2', 'ink-task-list@2', 'ink-text-input@6', 'ink-select-input@6'],
  ...['ink-gradient@4', 'ink-link@5'],
];
const OTHERS = ['ink@8.0.0', 'react', 'ink-testing-library@4', 'pastel@4', 'zod@4'];

const COMMAND = `
  import { Box, Text } from 'ink';
  import { z } from 'zod';
  export const options = z.object({ name: z.string() });
  export default ({ options }) => <Box borderStyle="round"><Text color="green">Hello, {options.name}</Text></Box>;`;

test('each package gives the frames that it gives on Ink', async () => {
  const app = newApp('packages', ['install', '--legacy-peer-deps', tarball(), ...DRIVEN, ...OTHERS]);
  const write = (name, content) => {
    mkdirSync(dirname(join(app, name)), { recursive: true });
    writeFileSync(join(app, name), content);
  };
  const compile = (source) => transformSync(source, { loader: 'jsx', jsx: 'automatic' }).code;
  write('drive.js', compile(readFileSync(join(root, 'test/installs/ink-packages.fixture.jsx'), 'utf8')));
  write('commands/index.js', compile(COMMAND));
  write('cli.js', "import Pastel from 'pastel'; await new Pastel({ importMeta: import.meta }).run();");
  write(
    'picture.png',
    await sharp({ create: { width: 8, height: 8, channels: 3, background: 'teal' } })
      .png()
      .toBuffer(),
  );

  const node = (...args) =>
    execFileSync(process.execPath, args, {
      cwd: app,
      env: { ...env, FORCE_COLOR: '3', FORCE_HYPERLINK: '1' },
      encoding: 'utf8',
    });
  const names = JSON.stringify(DRIVEN.map((name) => name.replace(/@[\d.]+$/, '')));
  // A package may ask the terminal something first.
  const observe = () => ({
    ...JSON.parse(/\{".*/.exec(node('drive.js', names))[0]),
    pastel: [node('cli.js', '--name', 'Ada')],
  });

  const expected = observe();
  rmSync(join(app, 'node_modules/ink'), { recursive: true });
  write('node_modules/ink/package.json', '{ "type": "module", "exports": "./index.js" }');
  write('node_modules/ink/index.js', "export * from 'tessera-tui/ink';");
  expect(observe()).toEqual(expected);

  // Each has drawn something, and each key has changed it.
  for (const frames of Object.values<string[]>(expected)) {
    expect(frames.join()).not.toMatch(/ERROR|^$/);
    expect(new Set(frames).size).toBe(frames.length);
  }
}, 400_000);
