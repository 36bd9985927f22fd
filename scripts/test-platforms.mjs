import { delimiter } from 'node:path';
import { installPlatforms } from './steps/platforms.mjs';

const [node, script, ...args] = process.argv;
const isSteady = args.includes('--steady');
process.env.PATH = [...(await installPlatforms(isSteady)), process.env.PATH].join(delimiter);
process.argv = [
  node,
  script,
  ...args.filter((each) => each !== '--steady'),
  '--config=test/platforms/jest.config.ts',
  ...(isSteady ? ['--testPathIgnorePatterns=/test/platforms/heavy/'] : []),
];
await import('./test.mjs');
