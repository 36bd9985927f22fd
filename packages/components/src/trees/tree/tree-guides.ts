/** How the levels of a tree are drawn: with forks, with plain vertical lines, or only by indenting. */
export type TreeGuides = 'branches' | 'lines' | 'none';

export const GUIDE_WIDTH = 2;

/** The guide of each level below the top, for a node's own row or for the blank rows under it. */
export function guidesOf(continues: readonly boolean[], kind: TreeGuides, isOwnRow = true): string[] {
  return continues.slice(1).map((goesOn, level, all) => {
    if (kind !== 'branches') return kind === 'lines' ? '│ ' : '  ';
    if (isOwnRow && level === all.length - 1) return goesOn ? '├─' : '└─';
    return goesOn ? '│ ' : '  ';
  });
}
