import { type Repository, toText } from './run-git.js';

/** `graph` has two characters for each lane. */
export type Commit = { hash: string; parents: string[]; refs: string; age: string; subject: string; graph: string[] };

/** By the sides that a line leaves through: up 1, down 2, left 4, right 8. */
const JOINTS = ' │││─╯╮┤─╰╭├─┴┬┼';

/** Git gives commits by date, so a wrong clock or a tie can put a parent before its child. */
function childrenFirst(commits: Commit[]): Commit[] {
  const children = new Map<string, number>();
  const count = (hash: string, by: number) => children.set(hash, (children.get(hash) ?? 0) + by).get(hash);
  for (const { parents } of commits) for (const parent of parents) count(parent, 1);
  const waiting = new Map<string, Commit>();
  return commits.flatMap((commit) => {
    waiting.set(commit.hash, commit);
    const ready = children.get(commit.hash) ? [] : [commit];
    for (const { parents } of ready)
      for (const parent of parents) if (count(parent, -1) === 0) ready.push(...[waiting.get(parent) ?? []].flat());
    return ready;
  });
}

/** Each lane waits for one commit. `lanes` is left as it is below this row. */
function drawRow({ hash, parents }: Commit, lanes: (string | undefined)[]): string[] {
  const above = [...lanes];
  const laneFor = (wanted: string): number => {
    // A lane that ends in this row is not free yet, or its two lines would look like one.
    const at = lanes.includes(wanted) ? lanes.indexOf(wanted) : lanes.findIndex((lane, at) => !lane && !above[at]);
    return at < 0 ? lanes.length : at;
  };
  const own = laneFor(hash);
  const joined = [own, ...above.keys()].filter((at) => at === own || above[at] === hash);
  for (const at of joined) lanes[at] = at === own ? parents[0] : undefined;
  for (const parent of parents.slice(1)) {
    joined.push(laneFor(parent));
    lanes[laneFor(parent)] = parent;
  }
  const [left, right] = [Math.min(...joined), Math.max(...joined)];
  const row = lanes.map((below, at) => {
    const sides =
      joined.includes(at) || !below ? (at > left && at <= right ? 4 : 0) + (at >= left && at < right ? 8 : 0) : 0;
    const joint = at === own ? '●' : JOINTS[(above[at] ? 1 : 0) + (below ? 2 : 0) + sides];
    return joint + (at >= left && at < right ? '─' : ' ');
  });
  while (lanes.length > 0 && !lanes.at(-1)) lanes.pop();
  return row;
}

/** The newest commits. Git's own `--graph` is not used, as it reads the whole history before its first line. */
export async function readLog({ git }: Repository, tips: string[], count: number): Promise<Commit[]> {
  const format = ['--format=%H%n%P%n%D%n%ar%n%s', '-z', '--no-show-signature', '--no-color', '--encoding=UTF-8'];
  const records = toText(await git(['log', `-${count}`, ...format, ...tips, '--'])).split('\0');
  const commits = records.slice(0, -1).map((record): Commit => {
    const [hash, parents, refs, age, subject] = record.split('\n');
    return { hash, parents: parents.split(' ').filter(Boolean), refs, age, subject, graph: [] };
  });
  const lanes: (string | undefined)[] = [];
  return childrenFirst(commits).map((commit) => ({ ...commit, graph: drawRow(commit, lanes) }));
}
