import type { Tree, TreeNode } from '../tree/tree.js';
import { type LineSource, terminated } from './lines.js';
import type { FrameMarks, Screen, Sink } from './screen.js';

export interface PlainOptions {
  /** Writes every frame in full, after all the finished output, instead of the last frame only. */
  readonly everyFrame?: boolean;
  /** Shows the live frames elsewhere, for a user who has to answer an app whose output is redirected. */
  readonly prompt?: Screen;
}

/** For a pipe or a file: finished output as it comes, and the last frame at the end. */
export class PlainScreen implements Screen {
  #history = '';
  #cleared = false;

  constructor(
    readonly tree: Tree,
    readonly lines: LineSource,
    readonly sink: Sink,
    readonly options: PlainOptions = {},
  ) {}

  open(): void {}

  resize(): void {}

  draw(marks: FrameMarks): void {
    const { tree, options } = this;
    options.prompt?.draw(marks);
    if (options.everyFrame) this.sink(this.#history + this.lines.frame(tree).join('\n'));
    if (tree.glyphs.full) tree.glyphs.clear();
    tree.damage.clear();
    this.#cleared = false;
  }

  commit(node: TreeNode): void {
    const text = terminated(this.lines.finished(node));
    if (this.options.everyFrame) this.#history += text;
    else this.print(text);
  }

  print(text: string): void {
    if (text !== '') this.sink(text);
  }

  clear(): void {
    this.#cleared = true;
  }

  close(forGood: boolean): void {
    if (forGood && !this.#cleared && !this.options.everyFrame) this.print(terminated(this.lines.frame(this.tree)));
  }
}
