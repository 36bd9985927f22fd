import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import fc from 'fast-check';
import { cwd, save, tessera } from '../../../../test/support/project.js';
import { runs } from '../../../../test/support/runs.js';
import { Resolver } from './resolver.js';

const NAMES = [
  'a.tsx',
  'a.ts',
  'a.jsx',
  'a.js',
  'a.json',
  'a.css',
  'a.mts',
  'a.js.ts',
  'a/index.ts',
  'a/index.jsx',
  'a/index.json',
  'a/b.ts',
  'index.tsx',
  '100%.ts',
  'c#.ts',
];
const FILES = ['src/', 'lib/', 'configs/lib/'].flatMap((folder) => NAMES.map((name) => folder + name));
const SPECIFIERS = ['./', '../lib/', '@/', '@/a/../', '~', 'lib/', ''].flatMap((start) =>
  ['a', 'a.js', 'a.jsx', 'a.mjs', 'a.json', 'a/', 'a/b', 'a/b.js', '100%', 'c#'].map((end) => start + end),
);
const targets = fc.shuffledSubarray(['./src/*', './lib/*', './lib/*.ts', './lib/a', `\${configDir}/lib/*`], {
  minLength: 1,
});
const options = fc.record(
  {
    baseUrl: fc.constantFrom('.', './lib', '..', `\${configDir}/src`),
    paths: fc.record(
      { '@/*': targets, '@/a/*': targets, '~*': targets, '*': targets, a: fc.constant(['./lib/a/b']) },
      { requiredKeys: [] },
    ),
  },
  { requiredKeys: [] },
);
const project = fc.record({
  files: fc.subarray(FILES),
  main: fc.constantFrom(undefined, 'b', './b.js', 'none'),
  configs: fc.tuple(options, options, options),
  extended: fc.constantFrom(
    undefined,
    './configs/base',
    './configs/base.json',
    ['./configs/base', 'shared/base.json'],
    'shared',
  ),
  name: fc.constantFrom('tsconfig.json', 'jsconfig.json'),
});

/** With comments, a trailing comma and a byte order mark. */
const configOf = (compilerOptions, extended) =>
  `\ufeff// "one"\n${JSON.stringify({ extends: extended, compilerOptions }).slice(0, -1)}, /* two */ }`;

async function answersOfEsbuild(resolveDir) {
  let answers;
  const setup = (bundler) =>
    bundler.onStart(async () => {
      answers = await Promise.all(
        SPECIFIERS.map((each) => bundler.resolve(each, { resolveDir, kind: 'import-statement' })),
      );
    });
  await build({
    stdin: { contents: '' },
    bundle: true,
    write: false,
    platform: 'node',
    logLevel: 'silent',
    plugins: [{ name: 'ask', setup }],
  });
  return answers.map(({ path }) => path && pathToFileURL(path).href);
}

test('whatever esbuild finds for an import, the loader finds too', async () => {
  let found = 0;
  await fc.assert(
    fc.asyncProperty(project, async ({ files, main, configs, extended, name }) => {
      rmSync(join(cwd, 'app'), { recursive: true, force: true });
      const all = {
        ...Object.fromEntries(files.map((file) => [file, ''])),
        ...(main && { 'src/a/package.json': JSON.stringify({ main }) }),
        'src/main.ts': '',
        [name]: configOf(configs[0], extended),
        'configs/base.json': configOf(configs[1]),
        'node_modules/shared/base.json': configOf(configs[2]),
        'node_modules/shared/tsconfig.json': configOf({}, '../../configs/base'),
      };
      save(Object.fromEntries(Object.entries(all).map(([file, text]) => [`app/${file}`, text])));
      const resolver = new Resolver();
      const importer = pathToFileURL(join(cwd, 'app/src/main.ts')).href;
      for (const [at, url] of (await answersOfEsbuild(join(cwd, 'app/src'))).entries()) {
        if (!url) continue;
        found++;
        expect([SPECIFIERS[at], resolver.resolve(SPECIFIERS[at], importer).url]).toEqual([SPECIFIERS[at], url]);
      }
    }),
    runs(20),
  );
  expect(found).toBeGreaterThan(100);
}, 600_000);

test("run takes aliases, JSON, text, package.json's imports and a package's files without their extension", () => {
  save({
    'package.json': '{ "version": "1.2.3", "imports": { "#own/*": "./src/*.js" } }',
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"], "fs": ["./src/word"] } } }',
    'src/word/index.ts': "export default 'word';",
    'src/look.css': 'css',
    'src/own.ts': "export default 'own';",
    'node_modules/old/deep.js': "module.exports = require('./data.json').text;",
    'node_modules/old/data.json': '{ "text": "deep" }',
    'main.ts': `import word from '@/word';
      import own from '#own/own';
      import css from '@/look.css';
      import deep from 'old/deep';
      import data from 'old/data.json';
      import { sep } from 'path';
      import { existsSync } from 'fs';
      import { version } from './package.json';
      import manifest from './src/../package.json' with { type: 'json' };
      console.log(word, own, css, deep, data.text, existsSync(sep), version, manifest.version);`,
  });
  expect(tessera('run', 'main.ts')).toMatchObject({ status: 0, stdout: 'word own css deep deep true 1.2.3 1.2.3\n' });
});

test('a tsconfig.json that is not valid is named, and a program that does not need it runs', () => {
  save({ 'tsconfig.json': '{ "a" }', 'node_modules/old/index.js': '', 'main.ts': "import 'old';" });
  expect(tessera('run', 'main.ts')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('tsconfig.json is ignored'),
  });
});
