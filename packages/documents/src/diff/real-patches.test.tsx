import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { renderToString } from 'tessera-tui';
import { DiffView } from 'tessera-tui/documents';
import { needs } from '../../../../test/support/needs.js';
import { runs } from '../../../../test/support/runs.js';

let folder: string;
beforeEach(() => {
  needs('git', 'diff');
  folder = fs.mkdtempSync(join(tmpdir(), 'patches-'));
});
afterEach(() => folder && fs.rmSync(folder, { recursive: true }));

function run(command: string, ...args: string[]): string {
  const env = { PATH: process.env.PATH, HOME: folder, GIT_CONFIG_NOSYSTEM: '1', LC_ALL: 'C.UTF-8' };
  const { stdout, stderr, status } = spawnSync(command, args, { cwd: join(folder, 'work'), env, encoding: 'utf8' });
  if (status > 1) throw new Error(stderr);
  return stdout;
}
const git = (words: string, ...args: string[]) =>
  run('git', '-c', 'user.name=Zoë', '-c', 'user.email=z@example.com', ...words.split(' '), ...args);

function startRepository() {
  for (const name of fs.readdirSync(folder)) fs.rmSync(join(folder, name), { recursive: true });
  fs.mkdirSync(join(folder, 'work'));
  git('init -q -b main --template=');
}

type File = { lines: string[]; end: string; isEnded?: boolean; isBinary?: boolean; mode?: number };
type Tree = Map<string, File>;

function write(tree: Tree, name = 'work') {
  const root = join(folder, name);
  fs.mkdirSync(root, { recursive: true });
  for (const old of fs.readdirSync(root)) if (old !== '.git') fs.rmSync(join(root, old), { recursive: true });
  for (const [path, { lines, end, isEnded = true, isBinary, mode = 0o644 }] of tree) {
    fs.mkdirSync(dirname(join(root, path)), { recursive: true });
    const text = (isBinary ? '\0' : '') + lines.join(end) + (isEnded && lines.length > 0 ? end : '');
    fs.writeFileSync(join(root, path), text, { mode });
  }
}

function commit(tree: Tree, message: string) {
  write(tree);
  git('add -A');
  git('commit -q --allow-empty -m', message);
}

const rowsOf = (patch: string): string[] =>
  renderToString(<DiffView patch={patch} lineNumbers={false} />, { columns: 200, colorDepth: 'none' })
    .split('\n')
    .map((row) => row.replace(/␍$| \(no newline\)$/, ''));

const NAMES = ['f.ts', 'a/f', 'b/f', 'two words', 'x b/y', 'naïve 日本.md', 'say "hi"', 'back\\slash', 'i/o', '-dash'];
/** Lines that could be taken for the syntax of a patch. */
const STARTS = ['', '-- a/', '++ b/', '@@ -1 +1 @@ ', 'diff --git a/x b/x', '\\ ', '- ', '  ', 'commit 1234567 ', '漢'];
const KINDS = ['edit', 'edit', 'add', 'empty', 'binary', 'delete', 'rename', 'copy', 'mode'] as const;
const change = fc.record({
  kind: fc.constantFrom(...KINDS),
  name: fc.constantFrom(...NAMES),
  at: fc.nat(20),
  removed: fc.nat(2),
  added: fc.array(fc.constantFrom(...STARTS), { maxLength: 3 }),
  end: fc.constantFrom('\n', '\r\n'),
  isEnded: fc.boolean(),
});
const changes = fc.array(change, { minLength: 2, maxLength: 6 });

/** Every line that is written is unique, so what has changed is known without asking git. */
let serial = 0;
const unique = (start: string) => `${start}line${serial++};`;
const filled = (end = '\n'): File => ({ lines: Array.from({ length: 10 }, () => unique('')), end });
const firstTree = (): Tree => new Map(NAMES.slice(0, 7).map((name, at) => [name, filled(at % 3 ? '\n' : '\r\n')]));

function apply(before: Tree, list): Tree {
  const tree = new Map(before);
  for (const { kind, name, at, removed, added, end, isEnded } of list) {
    const file = tree.get(name);
    const free = NAMES.find((other) => !before.has(other) && !tree.has(other));
    const lines = file?.lines.toSpliced(at % 11, removed, ...added.map(unique));
    if (!file || kind === 'add') tree.set(name, filled(end));
    else if (kind === 'edit') tree.set(name, { ...file, lines, isEnded });
    else if (kind === 'mode') tree.set(name, { ...file, mode: 0o755 });
    else if (kind === 'delete') tree.delete(name);
    else if (!free) continue;
    else if (kind === 'empty' || kind === 'binary') tree.set(free, { lines: [], end, isBinary: kind === 'binary' });
    else {
      tree.set(free, { ...file, lines });
      if (kind === 'rename') tree.delete(name);
    }
  }
  return tree;
}

const linesOf = (tree: Tree) => [...tree.values()].flatMap(({ lines, isBinary }) => (isBinary ? [] : lines));
const isBinaryAnywhere = (trees: Tree[]) => (name: string) => trees.some((tree) => tree.get(name)?.isBinary);

function expectChanges(rows: string[], before: Tree, after: Tree, names: string[]) {
  const isText = ([name]: [string, File]) => !isBinaryAnywhere([before, after])(name);
  const only = (tree: Tree, other: Tree) =>
    linesOf(new Map([...tree].filter(isText))).filter(
      (line) => ![...other.values()].some((it) => it.lines.includes(line)),
    );
  const wanted = [...only(before, after).map((line) => `- ${line}`), ...only(after, before).map((line) => `+ ${line}`)];
  expect(wanted.filter((row) => !rows.includes(row))).toEqual([]);
  const titles = rows.flatMap((row) =>
    row.replace(/( [-+]\d+)*( (new|deleted|copied|binary|mode)\b.*)?$/, '').split(' → '),
  );
  expect(names.filter((name) => !titles.includes(name))).toEqual([]);
}

const changedNames = (range: string) => git(`diff --name-only --no-renames -z ${range}`).split('\0').slice(0, -1);

const DIFFS = [
  'diff -C --find-copies-harder',
  'diff --no-prefix --binary',
  'diff --color=always --ws-error-highlight=all -U0',
  '-c core.quotePath=false -c diff.suppressBlankEmpty=true diff -B --src-prefix=old/ --dst-prefix=new/',
];
const LOGS = ['log -p --stat -2', 'show --color=always --format=fuller HEAD~ HEAD', 'format-patch --stdout -C -2'];
const MESSAGES = [
  ['Make the café open earlier, in a subject so long that a mail has to fold it in two', '- one point', '+ another'],
  ['Second', 'Note: it is no field', '--- not a file'],
];

test('every changed line, file and message shows, for what git and diff make of random edits', () => {
  const property = fc.property(changes, changes, (first, second) => {
    startRepository();
    const trees = [firstTree()];
    trees.push(apply(trees[0], first));
    trees.push(apply(trees[1], second));
    for (const [index, tree] of trees.entries()) commit(tree, MESSAGES[index - 1]?.join('\n\n') ?? 'Start');

    const names = changedNames('HEAD~2 HEAD');
    for (const form of DIFFS) expectChanges(rowsOf(git(`${form} HEAD~2 HEAD`)), trees[0], trees[2], names);
    expectChanges(rowsOf(git('-c diff.mnemonicPrefix=true diff -R HEAD~2')), trees[2], trees[0], names);
    const steps = [changedNames('HEAD~2 HEAD~'), changedNames('HEAD~ HEAD')];
    for (const form of LOGS) {
      const rows = rowsOf(git(form));
      for (const [index, step] of steps.entries()) {
        expectChanges(rows, trees[index], trees[index + 1], step);
        if (step.length > 0) for (const line of [...MESSAGES[index], 'Zoë']) expect(rows.join('\n')).toContain(line);
      }
    }

    write(trees[0], 'A');
    write(trees[2], 'B');
    expectChanges(rowsOf(run('diff', '-ruN', '../A', '../B')), trees[0], trees[2], []);
    const patch = run('diff', '-ru', '../A', '../B');
    expect(rowsOf(patch)).toEqual(expect.arrayContaining([...(patch.match(/^(Only in|Binary files) .*/gm) ?? [])]));
  });
  fc.assert(property, runs(3));
});

test('every changed line of a merge shows, while it conflicts and once it is committed', () => {
  const edits = fc.array(
    change.map((it) => ({ ...it, kind: 'edit', name: 'two words', isEnded: true })),
    { maxLength: 3 },
  );
  const property = fc.property(edits, edits, (ours, theirs) => {
    startRepository();
    const base = firstTree();
    const clash = { kind: 'edit', name: 'two words', at: 0, removed: 1, added: [''], isEnded: true };
    commit(base, 'Start');
    git('branch topic');
    commit(apply(base, [...ours, clash]), 'Ours');
    git('checkout -q topic');
    commit(apply(base, [...theirs, clash]), 'Theirs');
    git('merge main');
    const conflict = git('diff');
    git('commit -qam Merge');
    for (const patch of [conflict, git('show'), git('show -c'), git('show -c --combined-all-paths')]) {
      const changed = patch.slice(patch.indexOf('\n@@@')).match(/^([-+].|.[-+]).*/gm);
      const rows = rowsOf(patch);
      expect(changed.length).toBeGreaterThan(4);
      expect(rows).toEqual(expect.arrayContaining(changed.map((line) => `${line.slice(0, 2)} ${line.slice(2)}`)));
      expect(rows).toContainEqual(expect.stringMatching(/^two words \+\d+/));
    }
  });
  fc.assert(property, runs(2));
});

test('no line of a damaged patch is lost', () => {
  startRepository();
  const base = firstTree();
  commit(base, 'Start');
  commit(apply(base, fc.sample(change, { seed: 2, numRuns: 8 })), 'Change');
  const lines = git('format-patch --stdout -1').split('\n');
  const damage = fc.tuple(
    fc.nat(lines.length),
    fc.nat(3),
    fc.array(fc.constantFrom(...STARTS, '+', '-'), { maxLength: 2 }),
  );
  const property = fc.property(fc.array(damage, { maxLength: 4 }), (all) => {
    const patch = all.reduce((rest, [at, count, added]) => rest.toSpliced(at, count, ...added.map(unique)), lines);
    const words = (text: string[]) => [...new Set(text.join('\n').match(/line\d+;/g))];
    expect(words(rowsOf(patch.join('\n')))).toEqual(words(patch));
  });
  fc.assert(property, runs(15));
});
