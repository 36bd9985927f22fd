// npm runs this for `npm pack` and for an install from git. In the second case it has installed the tools itself.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { buildLibrary } from './steps/build-library.mjs';
import { install } from './steps/install.mjs';
import { root } from './steps/task.mjs';

if (!existsSync(join(root, 'node_modules/esbuild'))) await install();
await buildLibrary();
