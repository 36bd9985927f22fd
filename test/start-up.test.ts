import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { root } from './support/pty.js';

test('the built core starts without fetch, and without waiting for WebAssembly', () => {
  const program = `
    globalThis.fetch = WebAssembly.instantiate = () => process.exit(1);
    const { createElement } = await import('react');
    const { renderToString, Text } = await import('tessera-tui');
    console.log(renderToString(createElement(Text, null, 'laid out')));`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', program], {
    cwd: root,
    encoding: 'utf8',
  });
  expect(output).toBe('laid out\n');
});

const requireAll = (names: string[]) => `
  const entries = [${names.map((name) => `require('${name}')`)}];
  const { createElement } = require('react');
  for (const { renderToString, Text } of entries.filter((entry) => entry.renderToString))
    console.log(renderToString(createElement(Text, null, 'laid out')));`;

const runScript = (input: string, cwd: string) =>
  execFileSync(process.execPath, ['--experimental-require-module'], { input, cwd, encoding: 'utf8' });

test('every entry point can be required', () => {
  const names = Object.keys(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).exports);
  expect(runScript(requireAll(names.map((name) => name.replace('.', 'tessera-tui'))), root)).toBe(
    'laid out\n'.repeat(2),
  );
});

test('an app that is bundled as CommonJS runs', () => {
  const { outputFiles } = buildSync({
    stdin: { contents: requireAll(['tessera-tui', 'tessera-tui/ink', 'tessera-tui/components']), resolveDir: root },
    bundle: true,
    platform: 'node',
    format: 'cjs',
    write: false,
    tsconfigRaw: {},
  });
  expect(runScript(outputFiles[0].text, '/')).toBe('laid out\n'.repeat(2));
});

test('importing an entry point has Node scan none of React, and makes no Unicode tables', () => {
  const program = `
    import { createRequire } from 'node:module';
    globalThis.RegExp = new Proxy(RegExp, {
      construct(Original, [source, flags]) {
        if (/\\\\p\\{/.test(source)) console.log(source);
        return new Original(source, flags);
      },
    });
    // Marked makes some of its own.
    await import('marked');
    console.log('ours:');
    for (const name of ['', '/components', '/documents', '/prompts', '/ink']) await import('tessera-tui' + name);
    console.log(Object.keys(createRequire(import.meta.url).cache).filter((file) => file.endsWith('react.development.js')));`;
  const env = { NODE_ENV: 'production' };
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', program], { cwd: root, env });
  expect(String(output).split('ours:\n')[1]).toBe('[]\n');
});
