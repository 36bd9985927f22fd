import { Palette } from '../color/palette.js';
import type { Medium } from '../grid/brush.js';
import { GlyphTable } from '../grid/glyph-table.js';
import type { WindowSize } from '../grid/rect.js';
import type { Pictures } from '../pictures/pictures.js';
import { REFLOW } from '../style/changes.js';
import type { AmbiguousWidth } from '../text/clusters.js';
import { Damage } from './damage.js';
import { TreeNode } from './node.js';

export interface TreeOptions {
  readonly size: WindowSize;
  /** Whether the root is as tall as the window, instead of as its content. */
  readonly fullHeight?: boolean;
  readonly ambiguousWidth?: AmbiguousWidth;
  readonly asciiOnly?: boolean;
  /** Hears of each kind of misuse once. */
  readonly onWarning?: (message: string) => void;
}

/** Hears of what matters to focus and the mouse. */
export interface TreeObserver {
  connected(node: TreeNode): void;
  /** A subtree is about to be removed, and is still whole. */
  removing(node: TreeNode): void;
  disconnected(node: TreeNode): void;
  /** A prop other than style has changed, or the node has been hidden or shown. */
  changed(node: TreeNode): void;
}

const MOST_WARNINGS = 50;

/** One app's nodes, and the record of what has changed in them since the last layout and the last frame. */
export class Tree implements Medium {
  readonly root = new TreeNode(this, 'root', {});
  readonly damage = new Damage();
  readonly glyphs = new GlyphTable();
  readonly palette = new Palette();
  readonly fullHeight: boolean;
  readonly ambiguousWidth: AmbiguousWidth;
  readonly asciiOnly: boolean;
  size: WindowSize;
  /** The rows that the root and its portals take. */
  height = 0;
  observer: TreeObserver | undefined;
  /** Only an app that shows real pixels has these. */
  pictures: Pictures | undefined;

  /** The nodes whose `changes` are set. */
  readonly changed: TreeNode[] = [];
  /** All portals in the order of mounting, and those that are shown in the order of painting. */
  readonly portals = new Set<TreeNode>();
  layers: TreeNode[] = [];
  /** `Static` nodes that have not been written yet. */
  readonly finished = new Set<TreeNode>();
  /** The boxes with `borderJoin`. */
  readonly joins = new Set<TreeNode>();
  /** The boxes with `afterPaint`. */
  readonly filtered = new Set<TreeNode>();
  /** The boxes that ask for the cursor. */
  readonly carets = new Set<TreeNode>();

  /** Counts the layouts that may have moved something. */
  layoutVersion = 0;
  /** Counts the times that a resolver has been asked again for styles. */
  styleVersion = 0;

  readonly #warned = new Set<string>();
  readonly #onWarning: TreeOptions['onWarning'];

  constructor(options: TreeOptions) {
    this.size = options.size;
    this.fullHeight = options.fullHeight ?? false;
    this.ambiguousWidth = options.ambiguousWidth ?? 1;
    this.asciiOnly = options.asciiOnly ?? false;
    this.#onWarning = options.onWarning;
    this.root.connected = true;
    this.mark(this.root, REFLOW);
  }

  /** Notes that something about a node is out of date. The work waits for the next layout. */
  mark(node: TreeNode, changes: number): void {
    if (node.changes === 0) this.changed.push(node);
    node.changes |= changes;
  }

  resize(size: WindowSize): void {
    this.size = size;
    this.root.stale = true;
    this.damage.addAll();
  }

  /** Whether a new frame could differ from the last. */
  get dirty(): boolean {
    return this.damage.any || this.changed.length > 0;
  }

  warn(message: string): void {
    if (this.#warned.has(message) || this.#warned.size >= MOST_WARNINGS) return;
    this.#warned.add(message);
    this.#onWarning?.(message);
  }
}
