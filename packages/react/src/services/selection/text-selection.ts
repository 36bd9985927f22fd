import {
  contains,
  contentOrigin,
  isShown,
  lineAround,
  type Point,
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
import { pathFrom } from '../../element/event-path.js';
import { laidOut } from '../../element/node-element.js';
import { scrolls, scrollTo } from '../../element/scrolling.js';
import { Store } from '../../store.js';

interface Gesture {
  /** The node that it began on, and the cell in that node's content, which stays put when anything scrolls. */
  readonly node: TreeNode;
  readonly anchor: Point;
  /** 1 for characters, 2 for words and 3 for lines. */
  readonly unit: number;
  pointer: Point;
  target: TreeNode;
}

const AUTO_SCROLL_INTERVAL = 50;

const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
const plus = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });
const inReadingOrder = (a: Point, b: Point): number => a.y - b.y || a.x - b.x;

/** The boxes around a node that are laid out together with it, from the inside out. */
function boxesAround(node: TreeNode): TreeNode[] {
  const boxes: TreeNode[] = [];
  for (let box = pathFrom(node).find((at) => at.yoga); box !== undefined; box = box.box) boxes.push(box);
  return boxes;
}

/** The text that the user has selected with the mouse. */
export class TextSelection {
  readonly current = new Store<Selection | undefined>(undefined);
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
    this.#set(undefined);
  }

  /** Starts a selection at a press, and says whether one can start there. */
  begin(target: TreeNode, at: Point, clicks: number): boolean {
    const [node] = boxesAround(target);
    if (!node || pathFrom(target).find(({ style }) => style.selectable !== undefined)?.style.selectable === false)
      return false;
    this.#gesture = { node, anchor: minus(at, contentOrigin(node)), unit: ((clicks - 1) % 3) + 1, pointer: at, target };
    if (this.#gesture.unit > 1) this.#update(this.#gesture);
    return true;
  }

  extend(target: TreeNode, to: Point): void {
    const gesture = this.#gesture;
    if (!gesture) return;
    gesture.pointer = to;
    gesture.target = target;
    this.#update(gesture);
    this.#stopScrolling ??= this.ticker.every(AUTO_SCROLL_INTERVAL, () => this.#autoScroll(gesture));
  }

  end(): void {
    this.stop();
    const { text } = this;
    if (text !== '') this.onSelected(text);
  }

  /** Ends the gesture without copying. */
  stop(): void {
    this.#stopScrolling?.();
    this.#stopScrolling = this.#gesture = undefined;
  }

  /** The scrolling box around the start that the pointer is straight above or below, and by how many rows. */
  #autoScrollTarget({ node, pointer }: Gesture): { box: TreeNode; rows: number } | undefined {
    const box = boxesAround(node).find((each) => scrolls(each, 'overflowY') && each.scroll?.maxTop);
    if (!box) return undefined;
    const view = viewportOf(box);
    const { x } = screenPosition(box);
    // The pointer cannot leave the window, so where the box touches its edge, the edge row counts as outside.
    const top = Math.max(view.top, 1);
    const bottom = Math.min(view.bottom, this.tree.size.rows - 1);
    const rows = pointer.y < top ? pointer.y - top : Math.max(0, pointer.y - bottom + 1);
    return rows !== 0 && pointer.x >= x && pointer.x < x + box.width ? { box, rows } : undefined;
  }

  #autoScroll(gesture: Gesture): void {
    const pull = laidOut(gesture.node) && this.#autoScrollTarget(gesture);
    const scroll = pull?.box.scroll;
    if (pull && scroll) scrollTo(pull.box, { x: scroll.left, y: scroll.top + pull.rows });
    this.#update(gesture);
  }

  #update(gesture: Gesture): void {
    const { node, pointer, target, unit } = gesture;
    if (!laidOut(node)) return;
    const boxes = boxesAround(node);
    // The smallest box that holds both ends, so that a selection in one pane takes nothing from the next.
    const scope =
      this.#autoScrollTarget(gesture)?.box ?? boxes.find((box) => contains(box, target)) ?? boxes[boxes.length - 1];
    const origin = contentOrigin(scope);
    const view = viewportOf(scope);
    const head = { x: pointer.x, y: clamp(pointer.y, view.top, view.bottom - 1) };
    const ends = [minus(plus(gesture.anchor, contentOrigin(node)), origin), minus(head, origin)].sort(inReadingOrder);
    const widen = unit === 2 ? wordAround : unit === 3 ? lineAround : undefined;
    const [start, end] = widen ? [widen(scope, ends[0])[0], widen(scope, ends[1])[1]] : ends;
    const old = this.current.get();
    if (old?.scope !== scope || inReadingOrder(old.start, start) || inReadingOrder(old.end, end))
      this.#set({ scope, start, end });
  }

  #set(selection: Selection | undefined): void {
    if (selection === this.current.get()) return;
    this.tree.damage.addAll();
    this.current.set(selection);
  }
}
