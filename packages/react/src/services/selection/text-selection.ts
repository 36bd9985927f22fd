import {
  contentOrigin,
  isShown,
  lineAround,
  nodeAt,
  type Point,
  rowAround,
  type Selection,
  screenPosition,
  selectedText,
  type Ticker,
  type Tree,
  type TreeNode,
  viewportOf,
  wordAround,
} from '@tessera/engine';
import { clamp } from '@tessera/support';
import { laidOut } from '../../element/node-element.js';
import { scrolls, scrollTo } from '../../element/scrolling.js';
import { Store } from '../../store.js';
import { boxesAround, scopeAround, textNodeAt } from './selection-target.js';

interface Gesture {
  /** The node that it began on, and the cell in that node's content, which stays put when anything scrolls. */
  readonly node: TreeNode;
  readonly anchor: Point;
  /** 1 for characters, 2 for words and 3 for lines. */
  readonly unit: number;
  pointer: Point;
  /** The pointer has moved since the app last chose the selection itself. */
  hasMoved: boolean;
}

/** Cells in reading order, from `start` to `end`, both included. */
export interface CellRange {
  readonly start: Point;
  readonly end: Point;
}

/** A box that only renders the rows in view, and so scrolls by its own means. */
export interface VirtualBox {
  /** Scrolls by some rows. It is absent while all of them fit. */
  readonly scrollBy?: (rows: number) => void;
}

const AUTO_SCROLL_INTERVAL = 50;
/** A scrollbar and its margin lie beside the box that scrolls. */
const SCROLLBAR_COLUMNS = 2;

const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
const plus = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });
const columnOf = (box: TreeNode): string | undefined => box.props.selectionColumn;
const inReadingOrder = (a: Point, b: Point): number => a.y - b.y || a.x - b.x;

/** The text that the user has selected with the mouse. */
export class TextSelection {
  readonly current = new Store<Selection | undefined>(undefined);
  /** The boxes around the press that has made the selection, or may yet. */
  readonly press = new Store<{ readonly boxes: TreeNode[]; readonly isDown: boolean } | undefined>(undefined);
  readonly virtualBoxes = new Map<TreeNode, { readonly current: VirtualBox }>();
  #gesture: Gesture | undefined;
  #stopScrolling: (() => void) | undefined;

  /** @param onSelected Hears of the text when the button is released. */
  constructor(
    readonly tree: Tree,
    readonly ticker: Ticker,
    readonly onSelected: (text: string) => void,
  ) {}

  /** The selection, unless what it was in has gone. */
  get shown(): Selection | undefined {
    const selection = this.current.get();
    return selection && isShown(selection.scope) ? selection : undefined;
  }

  get text(): string {
    const selection = this.shown;
    return selection && laidOut(selection.scope) ? selectedText(selection) : '';
  }

  clear(): void {
    this.stop();
    this.#set(undefined);
    this.press.set(undefined);
  }

  /** The part of the selection that is in a box, counted from the origin of its content. */
  rangeIn(box: TreeNode): CellRange | undefined {
    const { shown } = this;
    if (!shown || !laidOut(box)) return undefined;
    const isInside = boxesAround(shown.scope).includes(box);
    if (!isInside && !boxesAround(box).includes(shown.scope)) return undefined;
    const origin = contentOrigin(box);
    const [start, end] = [shown.start, shown.end].map((at) => minus(plus(at, contentOrigin(shown.scope)), origin));
    if (isInside) return { start, end };
    // A selection that runs across the box takes only what shows of it.
    const { left, top, right, bottom } = viewportOf(box);
    const [first, last] = [minus({ x: left, y: top }, origin), minus({ x: right - 1, y: bottom - 1 }, origin)];
    const from = start.x > last.x ? { x: first.x, y: start.y + 1 } : { x: Math.max(start.x, first.x), y: start.y };
    const to = end.x < first.x ? { x: last.x, y: end.y - 1 } : { x: Math.min(end.x, last.x), y: end.y };
    const range = { start: from.y < first.y ? first : from, end: to.y > last.y ? last : to };
    return inReadingOrder(range.start, range.end) <= 0 ? range : undefined;
  }

  /** Selects cells of a box's content, or nothing. A drag that is under way goes on. */
  select(box: TreeNode, range: CellRange | undefined): void {
    if (this.#gesture) this.#gesture.hasMoved = false;
    const [start, end] = range ? [range.start, range.end].sort(inReadingOrder) : [];
    this.#set(range && { scope: box, start, end });
  }

  /** Starts a selection at a press, and says whether one can start there. */
  begin(at: Point, clicks: number): boolean {
    // Inline, the terminal's own selection reaches the scrollback too, which ours could not.
    if (!this.tree.fullHeight) return false;
    const text = textNodeAt(this.tree, at);
    const boxes = text ? boxesAround(text) : [];
    // A canvas in a virtual box stands for whichever rows are in view, so a place in it does not last.
    const node = (boxes[0]?.props.paint && boxes.find((box) => this.virtualBoxes.has(box))) || boxes[0];
    if (!node) return false;
    this.#gesture = {
      node,
      anchor: minus(at, contentOrigin(node)),
      unit: ((clicks - 1) % 3) + 1,
      pointer: at,
      hasMoved: false,
    };
    this.press.set({ boxes, isDown: true });
    if (this.#gesture.unit > 1) this.#update(this.#gesture);
    return true;
  }

  extend(to: Point): void {
    const gesture = this.#gesture;
    if (!gesture) return;
    gesture.pointer = to;
    gesture.hasMoved = true;
    this.#update(gesture);
    this.#stopScrolling ??= this.ticker.every(AUTO_SCROLL_INTERVAL, () => this.#autoScroll(gesture));
  }

  end(): void {
    // Other text may have scrolled under the pointer since it last moved.
    if (this.#gesture?.hasMoved) this.#update(this.#gesture);
    this.stop();
    const { text } = this;
    if (text !== '') this.onSelected(text);
    const press = this.press.get();
    this.press.set(press && this.shown && { ...press, isDown: false });
  }

  /** Ends the gesture without copying. */
  stop(): void {
    this.#stopScrolling?.();
    this.#stopScrolling = this.#gesture = undefined;
  }

  #canScroll(box: TreeNode): boolean {
    return Boolean(this.virtualBoxes.get(box)?.current.scrollBy || (scrolls(box, 'overflowY') && box.scroll?.maxTop));
  }

  /** The scrolling box around the start that the pointer is straight above or below, and by how many rows. */
  #autoScrollTarget({ node, pointer }: Gesture): { box: TreeNode; rows: number } | undefined {
    const box = boxesAround(node).find((each) => this.#canScroll(each));
    if (!box) return undefined;
    const view = viewportOf(box);
    const { x } = screenPosition(box);
    // The pointer cannot leave the window, so where the box touches its edge, the edge row counts as outside.
    const top = Math.max(view.top, 1);
    const bottom = Math.min(view.bottom, this.tree.size.rows - 1);
    const rows = pointer.y < top ? pointer.y - top : Math.max(0, pointer.y - bottom + 1);
    return rows !== 0 && pointer.x >= x && pointer.x < x + box.width + SCROLLBAR_COLUMNS ? { box, rows } : undefined;
  }

  #autoScroll(gesture: Gesture): void {
    const pull = laidOut(gesture.node) && this.#autoScrollTarget(gesture);
    const scroll = pull?.box.scroll;
    const virtual = pull && this.virtualBoxes.get(pull.box)?.current;
    if (pull && virtual?.scrollBy) virtual.scrollBy(pull.rows);
    else if (pull && scroll) scrollTo(pull.box, { x: scroll.left, y: scroll.top + pull.rows });
    if (pull || gesture.hasMoved) this.#update(gesture);
  }

  #update(gesture: Gesture): void {
    const { node, pointer, unit } = gesture;
    if (!laidOut(node)) return;
    const boxes = boxesAround(node);
    const anchor = plus(gesture.anchor, contentOrigin(node));
    const target = textNodeAt(this.tree, pointer) ?? nodeAt(this.tree, pointer);
    const scope = this.#autoScrollTarget(gesture)?.box ?? scopeAround(boxes, anchor, pointer, target);
    const origin = contentOrigin(scope);
    const view = viewportOf(scope);
    const head = { x: pointer.x, y: clamp(pointer.y, view.top, view.bottom - 1) };
    const ends = [minus(anchor, origin), minus(head, origin)].sort(inReadingOrder);
    const byRow = boxes.find(({ props }) => props.tripleClick)?.props.tripleClick === 'row';
    const widen = unit === 2 ? wordAround : unit === 3 ? (byRow ? rowAround : lineAround) : undefined;
    const [start, end] = widen ? [widen(scope, ends[0])[0], widen(scope, ends[1])[1]] : ends;
    const column = boxes.slice(boxes.indexOf(scope)).some(columnOf) ? undefined : boxes.map(columnOf).find(Boolean);
    const old = this.current.get();
    if (old?.scope !== scope || inReadingOrder(old.start, start) || inReadingOrder(old.end, end))
      this.#set({ scope, start, end, column });
  }

  #set(selection: Selection | undefined): void {
    if (selection === this.current.get()) return;
    this.tree.damage.addAll();
    this.current.set(selection);
  }
}
