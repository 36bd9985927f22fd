import { save, start, tessera } from '../../../../test/support/project.js';

const testOf = (name, body = '') => `import { test } from 'node:test';\ntest('${name}', async () => { ${body} });`;

test('it finds and runs every file, and a failure that leaves an app running ends with its place and status 1', () => {
  save({
    'a.test.ts': testOf('adds'),
    'dist/a.test.js': testOf('built'),
    'src/[id]/b.test.tsx': `import { useEffect } from 'react';
      import { renderTest } from 'tessera-tui/testing';
      const App = () => useEffect(() => { const timer = setInterval(() => {}, 50); return () => clearInterval(timer); });
      ${testOf('ticks', "await renderTest(<App />); throw new Error('boom');")}`,
  });
  const { status, stdout } = tessera('test');
  expect([status, stdout]).toEqual([1, expect.stringMatching(/✔ adds.*✖ ticks.*boom.*b\.test\.tsx:5:/s)]);
  expect(stdout).not.toContain('built');
  expect(stdout).toMatch(/test at .*b\.test\.tsx:5:1\n/);
});

test('a file that goes on running after its tests is named', async () => {
  save({ 'a.test.ts': testOf('leaks', 'setInterval(() => {}, 1000);') });
  const app = start('test', { columns: 200 });
  await app.shows('The tests of a.test.ts are done, but something keeps it running');
  app.write('\x03');
  await app.exit();
});

test.each([
  ['test a.test.ts b.test.ts --name adds', 0, /✔ adds/],
  ['test a.test.ts -t none', 1, /No test's name matches none/],
  ['test a.test.ts typo.test.ts', 1, /^tessera: No test files match typo.test.ts.\n$/],
  ['test empty.test.ts', 1, /empty.test.ts has no tests/],
  ['test syntax.test.ts', 1, /syntax.test.ts:1:7/],
  ['test -t (', 1, /^tessera: Invalid regular expression/],
  ['run a.test.ts b.test.ts', 1, /use: tessera test a.test.ts b.test.ts/],
])('tessera %s ends with status %d', (line, expected, output) => {
  save({
    'a.test.ts': testOf('adds'),
    'b.test.ts': testOf('fails', 'throw 1;'),
    'empty.test.ts': '',
    'syntax.test.ts': 'const = 1;',
  });
  const { status, stdout, stderr } = tessera(...line.split(' '));
  expect([status, stdout + stderr]).toEqual([expected, expect.stringMatching(output)]);
});

test('--watch runs again for a saved import and for a new file, but not for what a test writes', async () => {
  const write = "(await import('node:fs')).writeFileSync('out.json', '');";
  save({
    'a.test.ts': testOf('reads', `${write} console.log((await import('./word')).default);`),
    'word.ts': "export default 'one';",
  });
  const app = start('test --watch');
  await app.shows(/one.*Waiting/s);
  save({ 'word.ts': "export default 'two';", 'b.test.ts': testOf('new') });
  await app.shows(/two.*✔ new.*Waiting/s);
  expect(app.text().match(/^one/gm)).toHaveLength(1);
});
