import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { buildApps } from './steps/build-apps.mjs';
import { buildLibrary } from './steps/build-library.mjs';
import { root } from './steps/task.mjs';

if (!existsSync(join(root, 'node_modules/esbuild'))) {
  console.error('The build tools are not installed. Run `npm run setup` first.');
  process.exit(1);
}
await buildLibrary();
await buildApps();
