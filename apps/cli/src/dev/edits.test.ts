import { rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import fc from 'fast-check';
import { cwd, save, start, tessera } from '../../../../test/support/project.js';
import { runs } from '../../../../test/support/runs.js';

const PARTS = 5;
const index = fc.nat(PARTS - 1);
const shape = {
  name: fc.constantFrom('Page', 'Home'),
  form: fc.constantFrom('function', 'arrow', 'memo', 'class'),
  isDefault: fc.boolean(),
  file: fc.constantFrom('.tsx', '.jsx', '/index.tsx'),
  fault: fc.constantFrom(...Array(6).fill(undefined), 'syntax', 'throws', 'missing'),
};
const way = fc.constantFrom('tag', 'alias', 'barrel', 'lazy', 'call', 'constant', 'json', 'namespace', 'table', 'none');
const edit = fc.oneof(
  fc.record({ at: index }),
  fc.record({ at: index, to: index, way }),
  fc.record({ at: index, ...shape }, { requiredKeys: ['at'] }),
);

/** Part `at` shows its text and then each later part, in the way that `ways` names. */
const firstParts = () =>
  Array.from({ length: PARTS }, (_, at) => ({
    text: 0,
    data: 0,
    name: 'Page',
    form: 'function',
    isDefault: at % 2 === 0,
    file: '.tsx',
    ways: at < PARTS - 1 ? { [at + 1]: ['tag', 'barrel', 'lazy', 'alias'][at] } : {},
  }));

const waysOf = ({ ways }) => Object.entries(ways).filter(([, way]) => way !== 'none');

function filesOf(parts) {
  const exported = (at) => (parts[at].isDefault ? 'default' : `${parts[at].name}${at}`);
  const files = {
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
    'main.tsx': `import { Suspense } from 'react';
      import { render, Text } from 'tessera-tui';
      import { ${exported(0)} as App } from './p0';
      render(<Text><Suspense><App /></Suspense>.</Text>);`,
  };
  parts.forEach((part, at) => {
    const up = part.file.startsWith('/') ? '..' : '.';
    const uses = waysOf(part).map(([to, way]) => {
      const [from, name, X] = [`'${up}/p${to}'`, exported(to), `X${to}`];
      const named = `import { ${name} as ${X} } from ${from};`;
      const pick = name === 'default' ? '' : `.then((all) => ({ default: all.${name} }))`;
      const isCallable = ['function', 'arrow'].includes(parts[to].form);
      return {
        tag: [named, `<${X} />`],
        alias: [`import { ${name} as ${X} } from '@/p${to}';`, `<${X} />`],
        barrel: [`import { ${name} as ${X} } from '${up}/all${to}';`, `<${X} />`],
        lazy: [`const ${X} = lazy(() => import(${from})${pick});`, `<${X} />`],
        call: [named, isCallable ? `{${X}()}` : `<${X} />`],
        constant: [`import { text as t${to} } from ${from};`, `{t${to}}`],
        json: [`import d${to} from '${up}/d${to}.json';`, `{d${to}.data}`],
        namespace: [`import * as ${X} from ${from};`, `<${X}.${name} />`],
        table: [`${named} const t${to} = { Shown: ${X} };`, `<t${to}.Shown />`],
      }[way];
    });
    const name = `${part.name}${at}`;
    const body = `<>t${part.text}(${uses.map(([, use]) => use).join('')})</>`;
    const declaration = {
      function: `function ${name}() { return ${body}; }`,
      arrow: `const ${name} = () => ${body};`,
      memo: `const ${name} = memo(() => ${body});`,
      class: `class ${name} extends Component { render() { return ${body}; } }`,
    }[part.form];
    if (part.fault !== 'missing')
      files[`p${at}${part.file}`] = [
        "import { Component, lazy, memo } from 'react';",
        ...uses.map(([head]) => head),
        { syntax: 'const = 1;', throws: "throw new Error('boom');" }[part.fault] ?? '',
        parts.some(({ ways }) => ways[at] === 'constant') ? `export const text = 'c${part.text}';` : '',
        declaration,
        part.isDefault ? `export default ${name};` : `export { ${name} };`,
      ].join('\n');
    files[`all${at}.ts`] = `export ${part.isDefault ? '{ default }' : '*'} from './p${at}';`;
    files[`d${at}.json`] = `{ "data": "d${part.data}" }`;
  });
  return files;
}

function screenOf(parts, at = 0) {
  const shown = waysOf(parts[at]).map(
    ([to, way]) => ({ constant: `c${parts[to].text}`, json: `d${parts[to].data}` })[way] ?? screenOf(parts, to),
  );
  return `t${parts[at].text}(${shown.join('')})`;
}

const isBroken = (parts, at = 0) =>
  parts[at].fault !== undefined || waysOf(parts[at]).some(([to, way]) => way !== 'json' && isBroken(parts, to));

test('after any sequence of edits, the screen is that of a fresh start', async () => {
  const { seed, numRuns } = runs(40);
  const parts = firstParts();
  let files = filesOf(parts);
  save(files);
  const app = start('dev main.tsx', { columns: 200 });
  const history = [];
  const hasOverlay = () => app.text().includes('save a fix');
  // Between the files of one edit the program may be wrong, and React may print a warning above it.
  const frame = () => app.text().split('\n').at(-1);
  async function write() {
    const before = files;
    files = filesOf(parts);
    for (const name of Object.keys(before))
      if (!(name in files)) rmSync(join(cwd, name.split('/')[0]), { recursive: true });
    save(Object.fromEntries(Object.entries(files).filter(([name, text]) => before[name] !== text)));
    const expected = `${screenOf(parts)}.`;
    await app
      .until(() => (isBroken(parts) ? hasOverlay() : !hasOverlay() && frame() === expected))
      .catch((error) => {
        throw new Error(
          `${error.message}\nnot ${expected}\nafter ${JSON.stringify(history.slice(-4))}\n${JSON.stringify(parts)}`,
        );
      });
  }
  await write();
  for (const [step, { at, to, way, ...change }] of fc.sample(edit, { seed, numRuns }).entries()) {
    history.push({ at, to, way, ...change });
    // A fault outlasts one other edit or so.
    if (step % 3 === 0) for (const part of parts) part.fault = undefined;
    if (way === undefined) Object.assign(parts[at], change, step % 4 === 0 ? { data: step } : { text: step });
    else if (at !== to) parts[Math.min(at, to)].ways[Math.max(at, to)] = way;
    await write();
  }
  for (const part of parts) part.fault = undefined;
  await write();
  expect(tessera('run', 'main.tsx').stdout.replaceAll('\n', '')).toBe(frame());
  expect(app.output).not.toMatch(/Restarted, as (?!React)/);
}, 600_000);

const main = (extra = '', options = '{}') => `import { useState } from 'react';
import { render, Text, useInput } from 'tessera-tui';
import { Label } from './label';
${extra}
function App() {
  const [count, setCount] = useState(0);
  useInput(() => setCount(count + 1));
  return <Text><Label /> {count}</Text>;
}
render(<App />, ${options});`;
const label = (text, head = '') => `${head}\nexport function Label() { return <>${text}</>; }`;

test('a component that is only rendered is swapped, also after an error, and its importers do not run again', async () => {
  save({ 'main.tsx': main("console.log('ran');"), 'label.tsx': label('one', 'export const other = 1;') });
  const app = start('dev main.tsx');
  await app.shows('one 0');
  app.write('a');
  await app.shows('one 1');
  save({ 'label.tsx': label('{') });
  await app.shows('save a fix');
  save({ 'label.tsx': label('two') });
  await app.shows(/^ran\ntwo 1$/);
  save({ 'main.tsx': main().replace('useState(0)', 'useState(7)') });
  await app.shows(/^ran\ntwo 7$/);
});

test('a module that comes back through a lazy import has what was renamed while it was out of use', async () => {
  const lazily = (shown) => `import { lazy, Suspense } from 'react';
    const Page = lazy(() => import('./page'));
    export const Label = () => ${shown};`;
  const part = (name) => `export default function ${name}() { return '${name}'; }`;
  save({
    'main.tsx': main(),
    'label.tsx': lazily('<Suspense><Page /></Suspense>'),
    'page.tsx': "import Part from './part';\nexport default function Page() { return <Part />; }",
    'part.tsx': part('Old'),
  });
  const app = start('dev main.tsx');
  await app.shows('Old 0');
  save({ 'label.tsx': label('<Part />!', "import Part from './part';") });
  await app.shows('Old! 0');
  save({ 'part.tsx': part('New') });
  await app.shows('New! 0');
  save({ 'label.tsx': lazily('<Suspense><Page />?</Suspense>') });
  await app.shows('New? 0');
});

test('an alias of a component, a comparison of types and an import of the waiting entry file stay right', async () => {
  const alias = (name) => `import { Box, Text } from 'tessera-tui';\nexport const Row = ${name};`;
  const tabs = (text) => `import { title } from './main';
    export const Tab = () => '${text}';
    export const Tabs = ({ children }) => children.type === Tab ? <>{title}{children}</> : 'no tab';`;
  save({
    'main.tsx': `import { Box, render, Text } from 'tessera-tui';
      import { Row } from './row';
      import { Tab, Tabs } from './tabs';
      export const title = '#';
      await render(<Box width={20} flexDirection="column"><Row justifyContent="flex-end"><Text><Tabs><Tab /></Tabs></Text></Row></Box>).waitUntilExit();`,
    'row.ts': alias('Text'),
    'tabs.tsx': tabs('one'),
  });
  const app = start('dev main.tsx');
  await app.shows(/^#one$/m);
  save({ 'row.ts': alias('Box') });
  await app.shows(/^ {16}#one$/m);
  save({ 'tabs.tsx': tabs('two') });
  await app.shows(/^ {16}#two$/m);
});

test('what cannot be refreshed restarts the app, which says why, and Ctrl+C then restores the terminal', async () => {
  const free = createServer().listen(0, '127.0.0.1');
  await new Promise((resolve) => free.once('listening', resolve));
  const serve = `import { createServer } from 'node:net';
    (() => { createServer().listen(${free.address().port}, '127.0.0.1').unref(); })();`;
  free.close();
  const head = "import { names } from './names'; import word from './word.cjs';";
  save({
    'main.tsx': main("import './add';"),
    'label.tsx': label('{names.join()} {word}', head),
    'names.ts': 'export const names = [];',
    'add.ts': "import { names } from './names';\nnames.push('a');",
    'word.cjs': "module.exports = 'x';",
  });
  const app = start('dev main.tsx');
  await app.shows('a x 0');
  for (const [files, screen] of [
    [
      { 'add.ts': "import { names } from './names';\nnames.push('b');" },
      /^tessera: Restarted, as add.ts has side effects.\nb x 0$/,
    ],
    [{ 'word.cjs': "module.exports = 'y';" }, /as word.cjs has changed.\nb y 0$/],
    [{ 'main.tsx': main(serve) }, /as add.ts is no longer imported.*\n y 0$/],
    [{ 'main.tsx': main(`${serve} `) }, /still listens on its address.\n y 0$/],
    [
      { 'main.tsx': main('', '{ alternateScreen: true }') },
      /^ y 0\n+ +Restarted, as the options of render have changed.$/,
    ],
  ]) {
    save(files);
    await app.shows(screen);
  }
  app.write('\x03');
  expect([await app.exit(), app.terminal.buffer.active.type]).toEqual([0, 'normal']);
});
