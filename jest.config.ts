/** @jest-config-loader esbuild-register */
import { availableParallelism } from 'node:os';
import type { Config } from 'jest';

const config: Config = {
  roots: ['<rootDir>/packages', '<rootDir>/apps', '<rootDir>/test'],
  testMatch: ['**/*.test.ts?(x)'],
  testPathIgnorePatterns: ['/node_modules/', '/templates/', '<rootDir>/test/(installs|platforms)/'],
  extensionsToTreatAsEsm: ['.ts', '.tsx'],
  moduleNameMapper: {
    '^tessera-tui$': '<rootDir>/packages/react/src/index.ts',
    '^@tessera/components/prompt-kit$': '<rootDir>/packages/components/src/prompt-kit.ts',
    '^(?:tessera-tui|@tessera)/(\\w+)$': '<rootDir>/packages/$1/src/index.ts',
  },
  resolver: '<rootDir>/test/support/jest/resolver.cjs',
  transform: {
    // Source maps go in files of their own, which are read only for a stack trace.
    '\\.tsx?$': [
      '@swc/jest',
      { sourceMaps: true, jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } } },
    ],
  },
  testEnvironment: '<rootDir>/test/support/jest/environment.cjs',
  // The clean-up works through the proxy that our environment does without.
  testEnvironmentOptions: { globalsCleanup: 'off' },
  testRunner: '<rootDir>/test/support/jest/runner.cjs',
  testSequencer: '<rootDir>/test/support/jest/sequencer.cjs',
  reporters: ['default', '<rootDir>/scripts/count-reporter.mjs'],
  testTimeout: 60_000,
  // Many tests wait for other processes, so three workers pay even on two cores.
  maxWorkers: Math.max(3, availableParallelism() - 1),
  // Node never frees the ES modules that a test file has loaded.
  workerIdleMemoryLimit: '2GB',
  // A worker that holds that much takes more than Jest's half a second to end.
  workerGracefulExitTimeout: 10_000,
};

export default config;
