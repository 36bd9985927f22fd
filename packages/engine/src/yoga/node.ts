import type {
  Align,
  Display,
  Edge,
  FlexDirection,
  Gutter,
  Justify,
  MeasureMode,
  Overflow,
  PositionType,
  Wrap,
} from './enums.js';
import { Runtime, type Size } from './runtime.js';

/** Cells, a percentage, or nothing, which is `auto` where there is such a thing. */
export type Length = number | `${number}%` | undefined;
export type Measure = (width: number, mode: MeasureMode) => Size;

// Fields of Yoga's own node, in words of four bytes. A call to read one would cost several times more.
const FLAGS = 0;
/** The object that wraps the node. */
const CONTEXT = 1;
/** The memory that a style takes for many fractions or large numbers. */
const STYLE_OVERFLOW = 37;
const WIDTH = 99;
const HEIGHT = 100;
const LEFT = 103;
const TOP = 104;
const OWNER = 121;
/** The start of the list of children, its end, and the end of its room. */
const CHILDREN = 122;
const CHILDREN_END = 123;
const CHILDREN_LIMIT = 124;
const NODE_WORDS = 130;
const HAS_NEW_LAYOUT = 1;
/** A node is longer than 2 to the power of this many words, so the rest of its address tells it from all others. */
const ID_SHIFT = 7;

/** A pool holds a few screenfuls of nodes, each with room for few children: about a megabyte. */
export const MAX_POOLED = 2048;
const MAX_POOLED_CHILDREN = 64;

/** The freed nodes of one kind. Making and destroying a node takes Yoga about as long as laying it out. */
interface Pool {
  readonly nodes: YogaNode[];
  /** The words of a new one. */
  blank: Int32Array | undefined;
}

const WEB_FLEX_BASIS = 0;
const LEFT_TO_RIGHT = 1;
const NONE = Number.NaN;

let runtime: Runtime;
let call: Runtime['call'];
let config = 0;
/** The measure function of each leaf, by its id. */
const measures: (Measure | undefined)[] = [];
/** For boxes and for leaves, and the same again with Yoga's own configuration. */
const pools = [0, 1, 2, 3].map((): Pool => ({ nodes: [], blank: undefined }));

function start(): void {
  runtime = new Runtime((id, width, mode) => (measures[id] as Measure)(width, mode));
  call = runtime.call;
  config = call.createConfig();
  // Yoga's own rounding visits the whole tree after every layout, and leaves gaps between equal columns.
  call.setPointScaleFactor(config, 0);
  // Without this, a percentage basis keeps the value that it had at the first layout.
  call.setExperimentalFeatureEnabled(config, WEB_FLEX_BASIS, 1);
}

/** A node of Yoga, with the methods that it has in `yoga-layout`. The first one compiles Yoga. */
export class YogaNode {
  /** The object that the methods take. */
  readonly #self: number;
  /** The first word of the node that it wraps. */
  readonly #at: number;
  readonly #pool: Pool;

  private constructor(pool: Pool, isStock: boolean, isLeaf: boolean) {
    if (config === 0) start();
    this.#self = call.createWithConfig(isStock ? 0 : config);
    this.#at = runtime.ints[this.#self >> 2] >> 2;
    this.#pool = pool;
    const id = this.#at >> ID_SHIFT;
    while (measures.length <= id) measures.push(undefined);
    if (isLeaf) call.setMeasureFunc(this.#self, runtime.createMeasureCallback(id));
    pool.blank ??= runtime.ints.slice(this.#at, this.#at + NODE_WORDS);
  }

  /**
   * @param isStock Whether it has Yoga's own configuration, and so is rounded by Yoga.
   * @param measure Makes it a leaf.
   */
  static create(isStock = false, measure?: Measure): YogaNode {
    const isLeaf = measure !== undefined;
    const pool = pools[(isStock ? 2 : 0) + (isLeaf ? 1 : 0)];
    const reused = pool.nodes.pop();
    const node = reused ?? new YogaNode(pool, isStock, isLeaf);
    if (reused !== undefined) reused.#reset();
    measures[node.#at >> ID_SHIFT] = measure;
    return node;
  }

  /** Its children are left without a parent. It must not be used after this. */
  free(): void {
    const { ints } = runtime;
    const at = this.#at;
    const { nodes } = this.#pool;
    measures[at >> ID_SHIFT] = undefined;
    const room = (ints[at + CHILDREN_LIMIT] - ints[at + CHILDREN]) >> 2;
    if (nodes.length >= MAX_POOLED || room > MAX_POOLED_CHILDREN || ints[at + STYLE_OVERFLOW] || ints[at + OWNER]) {
      call.destroy(this.#self);
      return;
    }
    for (let entry = ints[at + CHILDREN] >> 2, end = ints[at + CHILDREN_END] >> 2; entry < end; entry++)
      ints[(ints[entry] >> 2) + OWNER] = 0;
    nodes.push(this);
  }

  /** Makes it a new node in all but the memory that it owns. */
  #reset(): void {
    const { ints } = runtime;
    const at = this.#at;
    const children = ints[at + CHILDREN];
    const limit = ints[at + CHILDREN_LIMIT];
    ints.set(this.#pool.blank as Int32Array, at);
    ints[at + CONTEXT] = this.#self;
    ints[at + CHILDREN] = ints[at + CHILDREN_END] = children;
    ints[at + CHILDREN_LIMIT] = limit;
  }

  insertChild(child: YogaNode, index: number): void {
    call.insertChild(this.#self, child.#self, index);
  }

  removeChild(child: YogaNode): void {
    call.removeChild(this.#self, child.#self);
  }

  markDirty(): void {
    call.markDirty(this.#self);
  }

  calculateLayout(width = NONE, height = NONE): void {
    call.calculateLayout(this.#self, width, height, LEFT_TO_RIGHT);
  }

  hasNewLayout(): boolean {
    return (runtime.ints[this.#at + FLAGS] & HAS_NEW_LAYOUT) !== 0;
  }

  markLayoutSeen(): void {
    runtime.ints[this.#at + FLAGS] &= ~HAS_NEW_LAYOUT;
  }

  getComputedLeft(): number {
    return runtime.floats[this.#at + LEFT];
  }

  getComputedTop(): number {
    return runtime.floats[this.#at + TOP];
  }

  getComputedWidth(): number {
    return runtime.floats[this.#at + WIDTH];
  }

  getComputedHeight(): number {
    return runtime.floats[this.#at + HEIGHT];
  }

  getComputedRight(): number {
    return call.getComputedRight(this.#self);
  }

  getComputedBottom(): number {
    return call.getComputedBottom(this.#self);
  }

  getComputedMargin(edge: Edge): number {
    return call.getComputedMargin(this.#self, edge);
  }

  getComputedBorder(edge: Edge): number {
    return call.getComputedBorder(this.#self, edge);
  }

  getComputedPadding(edge: Edge): number {
    return call.getComputedPadding(this.#self, edge);
  }

  getDisplay(): Display {
    return call.getDisplay(this.#self);
  }

  setDisplay(value: Display): void {
    call.setDisplay(this.#self, value);
  }

  setOverflow(value: Overflow): void {
    call.setOverflow(this.#self, value);
  }

  setPositionType(value: PositionType): void {
    call.setPositionType(this.#self, value);
  }

  setFlexDirection(value: FlexDirection): void {
    call.setFlexDirection(this.#self, value);
  }

  setFlexWrap(value: Wrap): void {
    call.setFlexWrap(this.#self, value);
  }

  setJustifyContent(value: Justify): void {
    call.setJustifyContent(this.#self, value);
  }

  setAlignContent(value: Align): void {
    call.setAlignContent(this.#self, value);
  }

  setAlignItems(value: Align): void {
    call.setAlignItems(this.#self, value);
  }

  setAlignSelf(value: Align): void {
    call.setAlignSelf(this.#self, value);
  }

  setFlexGrow(value: number): void {
    call.setFlexGrow(this.#self, value);
  }

  setFlexShrink(value: number): void {
    call.setFlexShrink(this.#self, value);
  }

  setAspectRatio(value = NONE): void {
    call.setAspectRatio(this.#self, value);
  }

  setWidth(value: Length): void {
    if (typeof value === 'number') call.setWidth(this.#self, value);
    else if (value === undefined) call.setWidthAuto(this.#self);
    else call.setWidthPercent(this.#self, Number.parseFloat(value));
  }

  setHeight(value: Length): void {
    if (typeof value === 'number') call.setHeight(this.#self, value);
    else if (value === undefined) call.setHeightAuto(this.#self);
    else call.setHeightPercent(this.#self, Number.parseFloat(value));
  }

  setFlexBasis(value: Length): void {
    if (typeof value === 'number') call.setFlexBasis(this.#self, value);
    else if (value === undefined) call.setFlexBasisAuto(this.#self);
    else call.setFlexBasisPercent(this.#self, Number.parseFloat(value));
  }

  setMinWidth(value: Length = NONE): void {
    if (typeof value === 'number') call.setMinWidth(this.#self, value);
    else call.setMinWidthPercent(this.#self, Number.parseFloat(value));
  }

  setMinHeight(value: Length = NONE): void {
    if (typeof value === 'number') call.setMinHeight(this.#self, value);
    else call.setMinHeightPercent(this.#self, Number.parseFloat(value));
  }

  setMaxWidth(value: Length = NONE): void {
    if (typeof value === 'number') call.setMaxWidth(this.#self, value);
    else call.setMaxWidthPercent(this.#self, Number.parseFloat(value));
  }

  setMaxHeight(value: Length = NONE): void {
    if (typeof value === 'number') call.setMaxHeight(this.#self, value);
    else call.setMaxHeightPercent(this.#self, Number.parseFloat(value));
  }

  setPosition(edge: Edge, value: Length = NONE): void {
    if (typeof value === 'number') call.setPosition(this.#self, edge, value);
    else call.setPositionPercent(this.#self, edge, Number.parseFloat(value));
  }

  setMargin(edge: Edge, value = NONE): void {
    call.setMargin(this.#self, edge, value);
  }

  setBorder(edge: Edge, value = NONE): void {
    call.setBorder(this.#self, edge, value);
  }

  setPadding(edge: Edge, value = NONE): void {
    call.setPadding(this.#self, edge, value);
  }

  setGap(gutter: Gutter, value = NONE): void {
    call.setGap(this.#self, gutter, value);
  }
}
