// The tree and its nodes. Each refers to the other, so they share a file.

import { Palette } from '../color/palette.js';
import type { Brush, PaintContext } from '../grid/brush.js';
import { GlyphTable } from '../grid/glyph-table.js';
import type { Point, WindowSize } from '../grid/rect.js';
import type { Cells } from '../paint/cells.js';
import type { Surface } from '../paint/surface.js';
import type { Pictures } from '../pictures/pictures.js';
import { REFLOW, RELAYOUT } from '../style/changes.js';
import type { ResolvedStyle } from '../style/resolve.js';
import type { Identity, StyledElement, StyleResolver } from '../style/resolver.js';
import type { Style, TextStyle } from '../style/style.js';
import type { AmbiguousWidth } from '../text/clusters.js';
import type { Pen } from '../text/pen.js';
import type { LineTransform, TextBlock } from '../text/text-block.js';
import type { YogaNode } from '../yoga/node.js';
import type { Accessibility } from './accessibility.js';
import { Damage } from './damage.js';

/**
 * - `box` and `text` take part in layout. A `span` is a `Text` inside a `Text`, and a `string` is raw text.
 * - A `group` has no box: its children are laid out as its parent's.
 * - `root`, `portal` and `static` are each laid out on their own, whatever holds them.
 */
export type NodeKind = 'root' | 'box' | 'text' | 'span' | 'string' | 'group' | 'portal' | 'static';

export interface NodeProps extends Style, Accessibility, Identity {
  readonly disabled?: boolean;
  readonly resolver?: StyleResolver;
  readonly children?: unknown;
  readonly transform?: LineTransform;
  readonly paint?: (surface: Surface) => void;
  readonly afterPaint?: (cells: Cells) => void;
  readonly cursor?: Point;
  readonly selectionColumn?: string;
  readonly selectionStyle?: TextStyle;
  readonly tripleClick?: 'line' | 'row';
  /** See `layout/boundary`. It is for a plain column, and never changes. */
  readonly isBoundary?: boolean;
  readonly shrinksParents?: boolean;
  /** For `ElementRules`: the adapter itself has written these props, and the box holds finished output. */
  readonly isVetted?: boolean;
  readonly isFinished?: boolean;
}

/**
 * How the elements of another library's API behave. They are laid out by Yoga as it comes: all of them shrink, and each
 * is rounded alone. A root that has rules is as tall as its content on either screen.
 */
export interface ElementRules {
  /** Whether a box with `aria-hidden` or `aria-label` mounts no children, as is the case for a screen reader. */
  readonly omitsUnspoken: boolean;
  /** The props that count, of those that an element is about to get. */
  adaptProps(node: TreeNode, props: NodeProps): NodeProps;
  buildBlock(node: TreeNode): TextBlock;
  /** The size of a text that is offered a width, which may have a fraction. */
  measure(block: TextBlock, width: number): { readonly width: number; readonly height: number };
  /** Whether new content has Yoga lay a text out again even if it measures the same. */
  needsLayout(text: TreeNode): boolean;
  /** Paints a node and its children. `pen` has the node's own style in it. */
  paint(brush: Brush, node: TreeNode, x: number, y: number, pen: Pen, hints: number): void;
  /** What a `ref` holds. */
  createHandle(node: TreeNode): unknown;
  /** The message for a string outside a text, or without one, for a box inside a text. */
  describeMisuse(looseText: string | undefined): string;
}

export const NO_NODES: readonly TreeNode[] = [];

/** One element. It is plain data: the modules of each stage read and write their own part of it. */
export class TreeNode {
  // Structure, as React sees it.
  parent: TreeNode | undefined = undefined;
  children: readonly TreeNode[] = NO_NODES;
  /** The text of a `string`. */
  value = '';
  /** Whether it hangs from the root. A render that React abandons never gets that far, and so holds no resources. */
  connected = false;
  /** Whether Suspense or Activity hides it. */
  suppressed = false;
  /** What is out of date, as flags of `style/changes`. */
  changes = 0;
  /** For whoever drives the tree to keep its own data in. */
  handle: unknown = undefined;
  /** What has made the node, for `componentsOf`. */
  origin: unknown = undefined;

  // Style.
  style: Style;
  /** The resolver that holds here, what it has given the node, and the node as it sees it. */
  scope: StyleResolver | undefined = undefined;
  cascaded: Style | undefined = undefined;
  styledElement: StyledElement | undefined = undefined;
  /** Bits of `STATE_BITS`. */
  states = 0;
  resolved: ResolvedStyle | undefined = undefined;
  block: TextBlock | undefined = undefined;

  // Layout.
  yoga: YogaNode | undefined = undefined;
  /** The leaf that takes a boundary's place in its box. */
  placeholderYoga: YogaNode | undefined = undefined;
  /** The style and the shrink factor that Yoga has been given. */
  applied: Style | undefined = undefined;
  shrink = 0;
  keepsOneRow = false;
  /** See `layout/height-bounds`. */
  scrollsInYoga = false;
  hasUnboundedHeight = false;
  /** What Yoga has asked of a text and been told: limit, width and height, three numbers a question. */
  measurements: number[] | undefined = undefined;
  /** The columns that a text is expected to get where Yoga offers it a fraction next to that. */
  expectedWidth = -1;
  /** The box that lays it out, while it is in a layout. */
  box: TreeNode | undefined = undefined;
  /** Its level in that layout, whose root has 0. */
  depth = 0;
  /** The children that it lays out, and the same in the order of painting. */
  flow: readonly TreeNode[] = NO_NODES;
  stack: readonly TreeNode[] = NO_NODES;
  /** Whether `stack` runs from top to bottom, so that the visible part can be found by bisection. */
  sorted = true;
  /** Whether its geometry, or that of something in it, must be read again. */
  stale = false;
  /** False until the screen has been told of the place that it now takes. */
  placed = false;

  // Geometry in its box, before rounding, and the fractions of its position on the screen.
  rawX = 0;
  rawY = 0;
  rawWidth = 0;
  rawHeight = 0;
  fractionX = 0;
  fractionY = 0;

  // Geometry in its box, in cells.
  x = 0;
  y = 0;
  width = 0;
  height = 0;
  borderTop = 0;
  borderRight = 0;
  borderBottom = 0;
  borderLeft = 0;
  clipsX = false;
  clipsY = false;
  /** All that it and its children paint, relative to itself. */
  inkLeft = 0;
  inkTop = 0;
  inkRight = 0;
  inkBottom = 0;
  /** How far its children are moved left and up: the scroll offset and the content offset together. */
  shiftX = 0;
  shiftY = 0;
  scroll: ScrollState | undefined = undefined;
  /** See `tree/cut`. */
  cut: Cut | undefined = undefined;

  constructor(
    readonly tree: Tree,
    readonly kind: NodeKind,
    public props: NodeProps,
    public rules: ElementRules | undefined = undefined,
  ) {
    this.style = props;
  }

  get isBox(): boolean {
    return this.kind === 'box' || this.kind === 'portal';
  }

  /** Whether the node itself is hidden. Its ancestors may hide it too. */
  get hidden(): boolean {
    return this.suppressed || this.style.display === 'none';
  }
}

/** The rows that have been taken off the top of a box. */
export interface Cut {
  /** The first of its rows that shows. It is negative where only a part of the margin has gone. */
  readonly top: number;
  /** How many of them are not in the scrollback, and only lack room. */
  readonly held: number;
}

/** The state of a box that clips. */
export interface ScrollState {
  left: number;
  top: number;
  /** The greatest offsets that its content allows. */
  maxLeft: number;
  maxTop: number;
  /** Whether the user has scrolled away from the end. */
  leftEnd: boolean;
  /** What was first in view at the last layout: see `layout/scroll-anchors`. */
  anchors: ScrollAnchor[] | undefined;
  passage: Passage | undefined;
}

/** The first texts that a scrolling box showed, each with its row in the content, and the offsets of that time. */
export interface Passage {
  readonly texts: readonly { readonly node: TreeNode; readonly units: string; readonly y: number }[];
  readonly top: number;
  readonly maxTop: number;
}

/** A box, or a row of a text, in a scrolling box. */
export interface ScrollAnchor {
  readonly node: TreeNode;
  /** Its row in the content of the scrolling box, and in the node. */
  readonly y: number;
  readonly row: number;
  /** The shaped text, and the place in it that is held. */
  readonly units?: string;
  readonly offset: number;
}

/** Whether `node` is `ancestor` or lies inside it. */
export function contains(ancestor: TreeNode, node: TreeNode | undefined): boolean {
  for (let at = node; at !== undefined; at = at.parent) if (at === ancestor) return true;
  return false;
}

/** Whether a node is in the tree and nothing hides it. */
export function isShown(node: TreeNode): boolean {
  for (let at: TreeNode | undefined = node; at !== undefined; at = at.parent) if (at.hidden) return false;
  return node.connected;
}

export interface TreeOptions {
  readonly size: WindowSize;
  /** Whether the root is as tall as the window, instead of as its content. */
  readonly fullHeight?: boolean;
  readonly ambiguousWidth?: AmbiguousWidth;
  readonly asciiOnly?: boolean;
  /** The rules of the root, and of the elements that ask for them. */
  readonly rules?: ElementRules;
  /** Hears of each kind of misuse once. */
  readonly onWarning?: (message: string) => void;
  /** The components of which a node is an outermost element. Only a stylesheet that names some asks. */
  readonly componentsOf?: (node: TreeNode) => readonly unknown[];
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

const MAX_WARNINGS = 50;

/** One app's nodes, and the record of what has changed in them since the last layout and the last frame. */
export class Tree implements PaintContext {
  readonly root = new TreeNode(this, 'root', {});
  readonly damage = new Damage();
  readonly glyphs = new GlyphTable();
  readonly palette = new Palette();
  fullHeight: boolean;
  readonly ambiguousWidth: AmbiguousWidth;
  readonly asciiOnly: boolean;
  size: WindowSize;
  /** The rows that the root and its portals take. */
  height = 0;
  /** Inline, the first row that shows, if that is not the one that has the window end with the app. */
  windowTop: number | undefined;
  observer: TreeObserver | undefined;
  readonly componentsOf: TreeOptions['componentsOf'];
  /** Only an app that shows real pixels has these. */
  pictures: Pictures | undefined;

  /** The nodes whose `changes` are set. */
  readonly changed: TreeNode[] = [];
  /** The texts that the layout in progress has to measure again. There is no list in its last pass. */
  wronglyMeasured: TreeNode[] | undefined = undefined;
  /** See `layout/nesting`. */
  readonly tooDeep = new Set<TreeNode>();
  /** All portals in the order of mounting, and those that are shown in the order of painting. */
  readonly portals = new Set<TreeNode>();
  layers: TreeNode[] = [];
  /** `Static` nodes that have not been written yet. */
  readonly finished = new Set<TreeNode>();
  /** The boxes with `borderJoin`. */
  readonly joins = new Set<TreeNode>();
  /** The boxes whose cut hides rows that are still to be written. */
  readonly holders = new Set<TreeNode>();
  /** The boxes with `shrinksParents`. */
  readonly shrinkers = new Set<TreeNode>();
  /** The boxes with `afterPaint`. */
  readonly filtered = new Set<TreeNode>();
  /** The boxes that have been scrolled, and keep their place through a layout. */
  readonly scrolled = new Set<TreeNode>();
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
    this.componentsOf = options.componentsOf;
    this.fullHeight = options.fullHeight ?? false;
    this.ambiguousWidth = options.ambiguousWidth ?? 1;
    this.asciiOnly = options.asciiOnly ?? false;
    this.#onWarning = options.onWarning;
    this.root.rules = options.rules;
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

  setFullHeight(fullHeight: boolean): void {
    this.fullHeight = fullHeight;
    this.windowTop = undefined;
    // What bounds the height of the root's children changes with it.
    for (const child of this.root.flow) this.mark(child, RELAYOUT);
    this.resize(this.size);
  }

  setWindowTop(top: number | undefined): void {
    if (top === this.windowTop) return;
    this.windowTop = top;
    for (const layer of this.layers) layer.stale = true;
    this.damage.addAll();
  }

  /** Whether a new frame could differ from the last. */
  get dirty(): boolean {
    return this.damage.any || this.changed.length > 0;
  }

  warn(message: string): void {
    if (this.#warned.has(message) || this.#warned.size >= MAX_WARNINGS) return;
    this.#warned.add(message);
    this.#onWarning?.(message);
  }
}
