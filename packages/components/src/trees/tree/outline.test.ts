import fc from 'fast-check';
import { Outline } from './outline.js';
import { allBranches, type TreeNode, type TreePath } from './tree-node.js';

const grow = (depth: number): TreeNode[] =>
  ['a', 'b', 'c'].map((id) =>
    depth > 0 ? { id, label: id, children: grow(depth - 1) } : { id, label: id, lazy: true },
  );
const TOP = grow(2);
const BRANCHES = allBranches(TOP).flatMap((path) => (path.length === 2 ? [path, [...path, 'b']] : [path]));
const LOADED = [{ label: 'loaded' }];
const loaded = (): TreeNode[] => LOADED;

const rowsOf = (outline: Outline<TreeNode>): string[] => [
  ...Array.from(
    { length: outline.count },
    (_, row) => `${outline.at(row).path} ${outline.rowOf(outline.at(row).path)}`,
  ),
  ...outline.lazy.map(({ path }) => String(path)).sort(),
];

test('after any toggles, an outline that builds on the last has the rows of a new one', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...BRANCHES), { minLength: 30, maxLength: 40 }), (toggles) => {
      let expanded: TreePath[] = [];
      let outline = new Outline(TOP, expanded, loaded);
      for (const path of toggles) {
        expanded = expanded.includes(path) ? expanded.filter((other) => other !== path) : [...expanded, path];
        outline = new Outline(TOP, expanded, loaded, outline);
        expect(rowsOf(outline)).toEqual(rowsOf(new Outline(TOP, expanded, loaded)));
      }
    }),
    { numRuns: 30 },
  );
});

test('a toggle reads no other branch', () => {
  const read: number[] = [];
  const top = { count: 1000, getItem: (index: number) => ({ label: String(read.push(index)), children: LOADED }) };
  const all = Array.from({ length: 1000 }, (_, index) => [index]);
  const earlier = new Outline(top, all.slice(1), loaded);
  read.length = 0;
  expect(new Outline(top, all, loaded, earlier).count).toBe(2000);
  expect(read).toEqual([0]);
});
