// The package as users get it: packed, and installed from git, outside the checkout.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync, transformSync } from 'esbuild';
import { needs } from '../support/needs.js';
import { inPty, node, root } from '../support/pty.js';
import { folder, newApp, run, tarball } from './outside.js';

function gitUrl() {
  needs('git');
  return `git+file://${root}`;
}

test.each([
  ['the tarball', tarball],
  ['a git URL', gitUrl],
])(
  'installed from %s, every entry point runs and has types',
  (name, source) => {
    const app = newApp(name.replaceAll(' ', '-'), ['install', source(), 'react', '@types/react', '@types/node@20']);
    const entries = Object.keys(
      JSON.parse(readFileSync(join(app, 'node_modules/tessera-tui/package.json'), 'utf8')).exports,
    ).filter((path) => !path.endsWith('.json'));
    writeFileSync(
      join(app, 'app.tsx'),
      `${entries.map((path, index) => `export * as entry${index} from '${join('tessera-tui', path)}';`).join('\n')}
    import { Box, Text } from 'tessera-tui';
    import { renderTest } from 'tessera-tui/testing';
    import { Stylesheet } from 'tessera-tui/theme';
    // @ts-expect-error: the types are real ones
    export const wrong = <Box flexDirection="sideways" />;
    console.log((await renderTest(<Stylesheet css="Box { padding-left: 2 }"><Box><Text>works</Text></Box></Stylesheet>)).text());`,
    );
    run(
      app,
      process.execPath,
      join(root, 'node_modules/typescript/bin/tsc'),
      'app.tsx',
      '--strict',
      '--jsx',
      'react-jsx',
      '--module',
      'nodenext',
      '--target',
      'esnext',
      '--types',
      'node',
    );
    expect(run(app, process.execPath, 'app.js')).toBe('  works\n');
  },
  400_000,
);

test('with no optional package, an app that uses every entry point can be bundled, and runs alone', () => {
  const app = newApp('bundled', ['install', tarball(), 'react']);
  rmSync(join(app, 'node_modules/@lydell'), { recursive: true });
  const contents = `
    ${Object.keys(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).exports)
      .filter((path) => !path.endsWith('.json'))
      .map((path, index) => `export * as entry${index} from '${join('tessera-tui', path)}';`)
      .join('\n')}
    import { Code, DiffView, prepareCode } from 'tessera-tui/documents';
    import { renderTest } from 'tessera-tui/testing';
    import { Stylesheet } from 'tessera-tui/theme';
    await prepareCode('let a', 'js');
    const app = await renderTest(
      <Stylesheet css="Code { padding-left: 2 }"><Code language="js">let a</Code><DiffView before="b" after="c" /></Stylesheet>,
    );
    console.log(app.text());`;
  const outfile = join(folder, 'bundle.mjs');
  buildSync({
    stdin: { contents, loader: 'jsx', resolveDir: app },
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    jsx: 'automatic',
    banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
  });
  expect(run(folder, process.execPath, outfile)).toMatch(/^ {2}let a\n.*- ?b.*\+ ?c/s);
}, 400_000);

test("installed under the name ink, it runs Ink's components unchanged", async () => {
  const app = newApp(
    'ink',
    ['install', `ink@file:${tarball()}`, 'react'],
    ['pkg', 'set', 'overrides.ink=$ink'],
    [
      'install',
      'ink-text-input@6',
      'ink-select-input@6',
      'ink-spinner@5',
      'ink-gradient@4',
      'ink-link@5',
      '@inkjs/ui@2',
    ],
  );
  const source = `
    import { useState } from 'react';
    import { Box, Text, render, useApp } from 'ink';
    import TextInput from 'ink-text-input';
    import SelectInput from 'ink-select-input';
    import Spinner from 'ink-spinner';
    import Gradient from 'ink-gradient';
    import Link from 'ink-link';
    import * as ui from '@inkjs/ui';
    function App() {
      const [answers, setAnswers] = useState([]);
      const [text, setText] = useState('');
      const { exit } = useApp();
      const answer = (value) => setAnswers([...answers, value]);
      const options = ['one', 'two'].map((value) => ({ label: value, value }));
      return <Box flexDirection="column">
        <Gradient name="rainbow"><Text>gradient</Text></Gradient>
        <Text><Spinner /> <Link url="https://example.com/">link</Link></Text>
        <ui.Alert variant="success">alert</ui.Alert>
        <Box width={10}><ui.ProgressBar value={50} /></Box>
        <Text>answers [{answers.join()}]</Text>
        {[
          <TextInput key="a" value={text} onChange={setText} onSubmit={answer} />,
          <SelectInput key="b" items={options} onSelect={({ value }) => answer(value)} />,
          <ui.TextInput key="c" onSubmit={answer} />,
          <ui.MultiSelect key="d" options={options} onSubmit={answer} />,
          <ui.ConfirmInput key="e" onConfirm={() => exit()} onCancel={() => {}} />,
        ][answers.length]}
      </Box>;
    }
    render(<App />);`;
  writeFileSync(join(app, 'app.js'), transformSync(source, { loader: 'jsx', jsx: 'automatic' }).code);
  const terminal = inPty(node('app.js'), {
    cwd: app,
    columns: 20,
    rows: 20,
    env: { COLORTERM: 'truecolor', FORCE_HYPERLINK: '1' },
  });
  await terminal.shows(/^gradient\n[⠀-⣿] link\n╭─+╮\n│ ✔ alert +│\n╰─+╯\n█████░░░░░\nanswers \[\]/);
  expect(terminal.output).toMatch(/\x1b\]8;id=\w+;https:\/\/example\.com\//);
  expect(new Set([0, 3, 7].map((x) => terminal.terminal.buffer.active.getLine(0).getCell(x).getFgColor())).size).toBe(
    3,
  );
  for (const [keys, answers] of [
    ['hix\x7f\r', 'hi'],
    ['\x1b[B\r', 'hi,two'],
    ['yo\r', 'hi,two,yo'],
    [' \r', 'hi,two,yo,one'],
  ]) {
    terminal.write(keys);
    await terminal.shows(`[${answers}]`);
  }
  terminal.write('y');
  expect(await terminal.exit()).toBe(0);
}, 400_000);
