import type { AskRewrap } from '../terminal/ask-rewrap.js';
import type { Capabilities } from '../terminal/capabilities.js';
import type { Tree, TreeNode } from '../tree/tree.js';
import { AlternateScreen } from './alternate-screen.js';
import { DeferredOutput } from './deferred-output.js';
import { InlineScreen } from './inline-screen.js';
import type { FrameMarks, Screen, Sink } from './screen.js';

/**
 * Both screens of a terminal. It opens the alternate one if the tree has the window's height, and else the inline one.
 * Finished and printed output always belongs to the main screen, and waits while that is not open.
 */
export class SwitchableScreen implements Screen {
  readonly #inline: InlineScreen;
  readonly #alternate: AlternateScreen;
  readonly #deferred = new DeferredOutput();
  #open: InlineScreen | AlternateScreen | undefined;

  constructor(
    readonly tree: Tree,
    capabilities: Capabilities,
    readonly sink: Sink,
    askRewrap: AskRewrap,
  ) {
    this.#inline = new InlineScreen(tree, capabilities, sink, askRewrap);
    this.#alternate = new AlternateScreen(tree, capabilities, sink);
  }

  get cursorRow(): number | undefined {
    return this.#open === this.#inline ? this.#inline.cursorRow : undefined;
  }

  get isBacklogFull(): boolean {
    return this.#deferred.isFull;
  }

  get isWaiting(): boolean {
    return this.#inline.isWaiting;
  }

  keepInView(focused: TreeNode | undefined, caretRow: number | undefined): void {
    if (!this.tree.fullHeight) this.#inline.keepInView(focused, caretRow);
  }

  end(): void {
    this.#inline.end();
  }

  open(): void {
    this.#open = this.tree.fullHeight ? this.#alternate : this.#inline;
    this.#open.open();
    const waiting = this.#open === this.#inline ? this.#deferred.take() : '';
    if (waiting !== '') this.#inline.print(waiting);
  }

  draw(marks: FrameMarks): void {
    this.#open?.draw(marks);
  }

  commit(node: TreeNode): void {
    if (this.#open === this.#inline) this.#inline.commit(node);
    else this.#deferred.keep(this.#inline.unwrittenText(node));
  }

  print(text: string): void {
    if (this.#open === this.#inline) this.#inline.print(text);
    else this.#deferred.add(text);
  }

  resize(): void {
    this.#inline.resize();
    if (this.#open === this.#alternate) this.#alternate.resize();
  }

  clear(): void {
    this.#open?.clear();
  }

  close(forGood: boolean): void {
    this.#open?.close(forGood);
    this.#open = undefined;
    const waiting = forGood ? this.#deferred.take() : '';
    if (waiting !== '') this.sink(waiting.replace(/\r?\n/g, '\r\n'));
  }
}
