import { spawnSync } from 'node:child_process';

function runFixture(TESSERA_NO_SKIPS: string) {
  const jest = ['--experimental-vm-modules', 'node_modules/jest/bin/jest.js'];
  const args = [...jest, '--roots', 'test/support', '--testMatch', '**/needs.fixture.ts'];
  const env = { ...process.env, TESSERA_NO_SKIPS };
  const { status, stdout } = spawnSync(process.execPath, args, { env, encoding: 'utf8' });
  return { status, lines: stdout.trimEnd().split('\n') };
}

const REASONS = ['Skipped for lack of no-such-program: 2 tests', 'Skipped for lack of nor-this: 1 test'];

test('a run passes without a program, and its summary names it', () => {
  expect(runFixture('')).toEqual({ status: 0, lines: [...REASONS, '1 passed, 0 failed, 2 skipped'] });
});

test('with TESSERA_NO_SKIPS, each skip is a failure', () => {
  expect(runFixture('1')).toEqual({
    status: 1,
    lines: [
      'TESSERA_NO_SKIPS forbids the skip of: lacks a program [needs no-such-program]',
      'TESSERA_NO_SKIPS forbids the skip of: a group lacks two [needs no-such-program, nor-this]',
      ...REASONS,
      '1 passed, 2 failed',
    ],
  });
});
