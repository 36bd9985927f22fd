import { prepareCode } from 'tessera-tui/documents';
import type { Meta, StoryObj } from 'tessera-tui/testing';
import { GitClient } from './git/git-client.js';
import type { Repository } from './git/run-git.js';

const changed = (code: string, path: string): string => `1 ${code} N... 100644 100644 100644 0 0 ${path}`;
const STATUS = [
  '# branch.oid e41c9a7',
  '# branch.head main',
  changed('.M', 'src/retry.ts'),
  changed('M.', 'README.md'),
  changed('A.', 'src/retry.test.ts'),
];
const BRANCHES = [
  ['refs/heads/main', 'main', 'e41c9a7', 'ahead 1', '*'],
  ['refs/heads/timeouts', 'timeouts', '5be7f13', '', ' '],
  ['refs/remotes/origin/main', 'origin/main', '9d02b6e', '', ' '],
];
const LOG = [
  ['e41c9a7', '9d02b6e', 'HEAD -> main', '1 hour ago', 'Retry a failed request'],
  ['9d02b6e', 'c3a8d40 5be7f13', '', '2 days ago', "Merge branch 'timeouts'"],
  ['5be7f13', '71f6e2c', 'timeouts', '3 days ago', 'Add a timeout'],
  ['c3a8d40', '71f6e2c', '', '4 days ago', 'Follow redirects'],
  ['71f6e2c', '', '', '5 days ago', 'Send a request'],
];
const PATCH = `diff --git a/src/retry.ts b/src/retry.ts
--- a/src/retry.ts
+++ b/src/retry.ts
@@ -3,11 +3,12 @@
 export async function retry(send: Send) {
-  for (let tries = 1; tries <= 3; tries++) {
+  for (let tries = 1; tries <= 5; tries++) {
     const response = await send();
     if (response.status < 500) {
       return response;
     }
-    await sleep(1000);
+    // Each wait is twice as long as the last.
+    await sleep(250 * 2 ** tries);
   }
 
   throw new Error('The server is down');
 }
`;
const ANSWERS: Record<string, string> = {
  status: STATUS.map((record) => `${record}\0`).join(''),
  'for-each-ref': BRANCHES.map((fields) => fields.join('\0')).join('\n'),
  log: LOG.map((fields) => `${fields.join('\n')}\0`).join(''),
};

/** Answers in place of git, so that the picture is always the same and the gallery changes no files. */
const sample: Repository = {
  root: '/sample/http-client',
  gitDir: '/sample/http-client/.git',
  async git(args) {
    if (args[0] === 'log' && args[1] === '-1') return LOG[0][4];
    if (args[0] in ANSWERS) return ANSWERS[args[0]];
    if (args.at(-1) !== ':(literal)src/retry.ts') throw new Error('This is only a sample. Try `npm start -- git`.');
    await prepareCode('', 'ts');
    return PATCH;
  },
};

export default { title: 'Showcases/Git' } satisfies Meta;

export const Changes: StoryObj = {
  render: () => <GitClient repo={sample} />,
  parameters: { columns: 100, rows: 28, waitFor: 'The server is down' },
};
