import { Passage } from '../tree/cut.js';
import type { Tree, TreeNode } from '../tree/tree.js';
import { type LineSource, terminated } from './lines.js';
import type { Screen, Sink } from './screen.js';

/** A line without its states, and without the symbols that mark it as the current one. */
const unmarked = (line: string): string => line.replace(/\([a-z, ]+\) /g, '').replace(/(^|: )[^\p{L}\p{N}]+/gu, '$1');

/** The lines that were not there before. One that has only lost a mark is news only if nothing else is. */
function changedLines(before: string[], after: string[]): string[] {
  const counts = new Map<string, number>();
  for (const line of before) counts.set(line, (counts.get(line) ?? 0) + 1);
  const changed = after.flatMap((line, index) => {
    const count = counts.get(line) ?? 0;
    counts.set(line, count - 1);
    return count > 0 || (line === '' && before.length > 0) ? [] : [{ line, old: before[index] ?? '' }];
  });
  const gains = changed.filter(
    ({ line, old }) => line.trim().length >= old.trim().length || unmarked(line) !== unmarked(old),
  );
  return (gains.length > 0 ? gains : changed).map(({ line }) => line);
}

/** For a screen reader, or a terminal that cannot move its cursor. It only appends: of each frame, the new lines. */
export class TranscriptScreen implements Screen {
  #told: string[] = [];

  /** @param isLive Whether the frames before the last are worth telling now. */
  constructor(
    readonly tree: Tree,
    readonly lines: LineSource,
    readonly sink: Sink,
    readonly isLive: () => boolean,
  ) {}

  open(): void {}

  resize(): void {}

  clear(): void {}

  draw(): void {
    if (this.isLive()) this.#tell();
    if (this.tree.glyphs.full) this.tree.glyphs.clear();
    this.tree.damage.clear();
  }

  commit(node: TreeNode): void {
    const lines = this.lines.finished(node);
    // The rows of a passage were in the frames before it, and have been told if they were as they are now.
    const isNews = (line: string): boolean => {
      const index = this.#told.indexOf(line);
      if (index >= 0) this.#told.splice(index, 1);
      return index < 0;
    };
    this.print(terminated(node instanceof Passage ? lines.filter(isNews) : lines));
  }

  print(text: string): void {
    if (text !== '') this.sink(text.replace(/\r?\n/g, '\r\n'));
  }

  close(forGood: boolean): void {
    if (forGood) this.#tell();
  }

  #tell(): void {
    const lines = this.lines.frame(this.tree);
    this.print(terminated(changedLines(this.#told, lines)));
    this.#told = lines;
  }
}
