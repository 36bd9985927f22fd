import type { Point } from '../grid/rect.js';
import type { Selection } from '../paint/selection.js';
import type { TreeNode } from '../tree/tree.js';

/** Where a screen's bytes go. A buffer is only valid during the call. */
export type Sink = (data: Uint8Array | string) => void;

/** What a frame shows besides the tree. */
export interface FrameMarks {
  /** Where the terminal's cursor shows, counted from the app's top left cell. */
  readonly caret?: Point;
  readonly selection?: Selection;
}

/** A way of showing a tree that has been laid out. */
export interface Screen {
  /** Takes the terminal over, at the start and after a suspension. */
  open(): void;
  /** Shows the tree as it is now, in one write. */
  draw(marks: FrameMarks): void;
  /** Adds a `Static` node's output for good. It may wait for the next frame. */
  commit(node: TreeNode): void;
  /** Adds text that other code has written to the terminal. It may wait for the next frame. */
  print(text: string): void;
  /** The tree has a new size. */
  resize(): void;
  /** Erases what the app shows, until its next frame. */
  clear(): void;
  /** Gives the terminal back: for good, leaving the last frame where that is usual, or for a while. */
  close(forGood: boolean): void;
  /** Decides which rows of an app that is taller than the window show. */
  keepInView?(focused: TreeNode | undefined, caretRow: number | undefined): void;
  /** Says that the next frame is the last, which stays in the scrollback. */
  end?(): void;
  /** Whether a frame had better wait, since the terminal is being asked what a resize has done. */
  readonly isWaiting?: boolean;
  /** The row of the tree on which the cursor rests, on screens that have one. */
  readonly cursorRow?: number;
  /** Whether so much output waits for the main screen that it is time to close for good, and open again. */
  readonly isBacklogFull?: boolean;
}
