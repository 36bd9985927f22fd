import { execFileSync } from 'node:child_process';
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
