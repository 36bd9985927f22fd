import { isShown, layOut, type Tree, TreeNode } from '../core.js';

/** A node's margin on one side. */
function marginOf({ style }: TreeNode, side: 'Right' | 'Bottom'): number {
  return Number(style[`margin${side}`] ?? style[side === 'Right' ? 'marginX' : 'marginY'] ?? style.margin) || 0;
}

/** A node that holds only the box of a `Static`, as far from its corner as that is from its parent's. */
function sheetFor(box: TreeNode): TreeNode {
  const sheet = new TreeNode(box.tree, 'static', {});
  sheet.stack = [box];
  sheet.width = box.x + box.width + marginOf(box, 'Right');
  sheet.height = sheet.inkBottom = Math.max(0, Math.ceil(box.y + box.height + marginOf(box, 'Bottom')));
  sheet.inkRight = Math.max(1, sheet.width, box.x + box.inkRight);
  return sheet;
}

/** The boxes of an app's `Static`s. They are laid out with the rest of it, but painted apart, and once. */
export class FinishedBoxes {
  readonly #boxes = new Set<TreeNode>();
  readonly #rendered = new Set<TreeNode>();
  #first: TreeNode | undefined;
  /** Whether one of them is being painted, and not the app's frame. */
  arePainted = false;

  /** React has rendered one of them. */
  rendered(box: TreeNode): void {
    this.#boxes.add(box);
    this.#rendered.add(box);
  }

  /**
   * Hands over what the last commit has finished. `restart` is called first if the `Static` is not the one from before.
   * It says whether the commit concerned any.
   */
  take(tree: Tree, write: (sheet: TreeNode) => void, restart?: () => void): boolean {
    if (this.#boxes.size === 0) return false;
    for (const box of this.#boxes) if (!box.connected) this.#boxes.delete(box);
    const [first] = this.#boxes;
    const hasChanged = first !== this.#first || this.#rendered.size > 0;
    if (first !== this.#first) restart?.();
    this.#first = first;
    for (const box of this.#rendered) {
      // One that is hidden from outside is written if it is shown with its items still in it.
      if (box.connected && !box.hidden && !isShown(box)) continue;
      this.#rendered.delete(box);
      if (!isShown(box)) continue;
      layOut(tree);
      this.arePainted = true;
      try {
        write(sheetFor(box));
      } finally {
        this.arePainted = false;
      }
    }
    return hasChanged;
  }
}
