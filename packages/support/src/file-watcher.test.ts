import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { needs } from '../../../test/support/needs.js';
import { runs } from '../../../test/support/runs.js';
import { FileWatcher } from './file-watcher.js';

function read(path) {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return undefined;
  }
}

/** Runs steps in a new folder. `caughtUp` waits until what was read at the last report is what the paths lead to. */
async function watching(paths, steps, watchFolder = undefined) {
  const root = mkdtempSync(join(tmpdir(), 'tessera-'));
  const now = () => JSON.stringify(paths.map((path) => read(`${root}/${path}`)));
  let seen: string;
  let wake = () => {};
  const watcher = new FileWatcher(
    () => {
      seen = now();
      wake();
    },
    1,
    watchFolder,
  );
  const caughtUp = () =>
    new Promise<void>((resolve, reject) => {
      const limit = setTimeout(() => reject(new Error(`It last saw ${seen}, and there is ${now()}.`)), 5000);
      wake = () => seen === now() && resolve(clearTimeout(limit));
      wake();
    });
  const save = (path, text) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  };
  try {
    for (const path of paths) watcher.add(`${root}/${path}`);
    await steps({ root, save, caughtUp });
  } finally {
    watcher.close();
    rmSync(root, { recursive: true });
  }
}

const FILES = ['a/file', 'a/deep/file', 'b/file', 'b/deep/file'];
const LINKS = ['first', 'second', 'a/link', 'current'];
const WATCHED = [...FILES, 'first', 'current/file', 'current/deep/file', 'current/../file'];
const anyFolder = fc.constantFrom('a', 'b', 'a/deep', 'b/deep');
const anyPath = fc.oneof(fc.constantFrom(...FILES, ...LINKS), anyFolder);
const operation = fc.oneof(
  fc.tuple(fc.constantFrom('write', 'replace'), fc.constantFrom(...FILES)),
  fc.tuple(fc.constant('remove'), anyPath),
  fc.tuple(fc.constant('swap'), anyFolder, anyFolder),
  fc.tuple(fc.constantFrom('link', 'absolute link'), fc.constantFrom(...LINKS), anyPath),
  fc.tuple(fc.constant('link'), fc.constant('current'), anyFolder),
);

test('whatever happens to files, folders and links, the last report comes after the last change', async () => {
  const bursts = fc.array(fc.array(operation, { minLength: 1, maxLength: 4 }), { minLength: 4, maxLength: 10 });
  const paths = fc.subarray(WATCHED, { minLength: 1, maxLength: 2 });
  const property = fc.asyncProperty(paths, bursts, (watched, all) =>
    watching(watched, async ({ root, save, caughtUp }) => {
      let count = 0;
      const at = (path) => join(root, path);
      const link = (path, target) => {
        mkdirSync(dirname(at(path)), { recursive: true });
        symlinkSync(target, at('new'));
        renameSync(at('new'), at(path));
      };
      const perform = {
        write: (path) => save(path, `${count++}`),
        replace(path) {
          save(`${path}~`, `${count++}`);
          renameSync(at(`${path}~`), at(path));
        },
        remove: (path) => rmSync(at(path), { recursive: true, force: true }),
        swap(one, other) {
          if (one[0] === other[0]) return;
          for (const path of [one, other]) mkdirSync(at(path), { recursive: true });
          renameSync(at(one), at('aside'));
          renameSync(at(other), at(one));
          renameSync(at('aside'), at(other));
        },
        link: (path, target) => link(path, path.includes('/') ? `../${target}` : target),
        'absolute link': (path, target) => link(path, at(target)),
      };
      for (const burst of all) {
        for (const [name, ...args] of burst) perform[name](...args);
        await caughtUp();
      }
      // A watcher that has gone deaf shows only at the next save.
      for (const path of FILES) {
        perform.write(path);
        await caughtUp();
      }
    }),
  );
  await fc.assert(property, runs(60));
}, 600_000);

test('it follows git to a branch without the folder and back', async () => {
  needs('git');
  await watching(['styles/dark/app.css'], async ({ root, save, caughtUp }) => {
    const env = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1' };
    const git = (...args) =>
      execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], { cwd: root, env });
    git('init', '-qb', 'bare');
    git('commit', '-qm', 'Begin', '--allow-empty');
    git('checkout', '-qb', 'styled');
    save('styles/dark/app.css', 'committed');
    git('add', '.');
    git('commit', '-qm', 'Style');
    await caughtUp();
    for (const branches of [['bare'], ['styled'], ['bare', 'styled']]) {
      for (const branch of branches) git('checkout', '-qf', branch);
      await caughtUp();
      if (branches.includes('styled')) save('styles/dark/app.css', `edited after ${branches}`);
      await caughtUp();
    }
  });
});

test('it polls when the system has no watchers left', async () => {
  const refuse = () => {
    throw Object.assign(new Error('System limit for number of file watchers reached'), { code: 'ENOSPC' });
  };
  async function steps({ save, caughtUp }) {
    for (const text of ['one', 'three']) {
      await caughtUp();
      save('a/file', text);
    }
    await caughtUp();
  }
  await watching(['a/file'], steps, refuse);
});
