import { spawnSync } from 'node:child_process';

test('files that share a realm can fail in each way, and leave no app or variable to the next', () => {
  // Without its cache, Jest runs the larger file first.
  const args = ['node_modules/jest/bin/jest.js', '-i', '--no-cache', '--json', '--roots', 'test/support/jest'];
  const { status, stdout } = spawnSync(process.execPath, [...args, '--testMatch', '**/*.fixture.*'], {
    encoding: 'utf8',
  });
  const results = JSON.parse(stdout.split('\n')[0]).testResults.flatMap((file) => file.assertionResults);
  expect(results.map(({ title, failureMessages }) => [title, ...failureMessages])).toEqual([
    ['leaves an app and a variable'],
    ['fails', expect.stringContaining('first.fixture.tsx:13:')],
    ['never ends', expect.stringContaining('Exceeded timeout')],
    ['throws in a callback', expect.stringContaining('uncaught')],
    ['finds neither'],
  ]);
  expect(status).toBe(1);
});
