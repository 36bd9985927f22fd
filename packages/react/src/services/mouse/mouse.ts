import {
  type Clock,
  contains,
  kittyModifiers,
  type MouseReport,
  nodeAt,
  type Point,
  screenPosition,
  type Tree,
  type TreeNode,
} from '@tessera/engine';
import type { RefObject } from 'react';
import { bubble } from '../../element/bubble.js';
import type { DOMElement } from '../../element/dom-element.js';
import { isDisabled, mousePath, pathFrom, propsOf } from '../../element/event-path.js';
import type { BubblingEvent, DragEvent, MouseEvent, MouseHandlers } from '../../element/handlers.js';
import { elementOf, nodeOf } from '../../element/node-element.js';
import { scrolls, scrollTo } from '../../element/scrolling.js';
import { Store } from '../../store.js';
import { wheelStep } from './wheel-step.js';

type EventType = MouseEvent['type'];

const HANDLER_NAMES: Record<EventType, keyof MouseHandlers> = {
  down: 'onMouseDown',
  up: 'onMouseUp',
  move: 'onMouseMove',
  enter: 'onMouseEnter',
  leave: 'onMouseLeave',
  click: 'onClick',
  doubleclick: 'onDoubleClick',
  contextmenu: 'onContextMenu',
  wheel: 'onWheel',
  drag: 'onDrag',
};

/** A hook's handler. Without a `ref` it listens at the root, and without a `type` to all that gets there. */
export interface MouseListener {
  readonly ref?: RefObject<DOMElement | null>;
  readonly type?: EventType;
  readonly handler: (event: MouseEvent) => void;
}

/** Selecting text, as the mouse drives it. */
interface SelectionGesture {
  /** Says whether a selection can start there. */
  begin(at: Point, clicks: number): boolean;
  extend(to: Point): void;
  end(): void;
  clear(): void;
}

interface Press {
  readonly report: MouseReport;
  /** The target and the nodes around it. They hold the drag even if the target is replaced on the way. */
  readonly path: TreeNode[];
  readonly time: number;
  readonly count: number;
  /** What moving the pointer does, and whether it has begun to. */
  gesture: 'drag' | 'select' | undefined;
  moved: boolean;
}

const DOUBLE_CLICK_TIME = 500;

/** A node, after the widgets that it handles the wheel for. */
function wheelOrder(node: TreeNode): TreeNode[] {
  const widget = propsOf(node).scrollsForWidget && pathFrom(node.parent).find((at) => propsOf(at).widget !== undefined);
  return widget ? [...wheelOrder(widget), node] : [node];
}

const dialogOf = (path: TreeNode[]): TreeNode | undefined => path.find(({ props }) => props['aria-role'] === 'dialog');

/**
 * Whether the first click of two has opened a dialog under the pointer, which the second would answer unseen. A dialog
 * that has taken the place of another does get it, so that the user can click through a series.
 */
function entersNewDialog(first: TreeNode[], second: TreeNode[]): boolean {
  const [from, to] = [dialogOf(first), dialogOf(second)];
  return to !== undefined && !first.includes(to) && (from?.connected ?? true);
}

/** Turns the terminal's mouse reports into events on the nodes under the pointer. */
export class Mouse {
  readonly listeners = new Set<MouseListener>();
  /** The innermost node under the pointer, and the one that the left button is held on. */
  readonly hovered = new Store<TreeNode | undefined>(undefined);
  readonly pressed = new Store<TreeNode | undefined>(undefined);
  /** Kept as it was, because a node that has been removed no longer knows its ancestors. */
  #hoverPath: TreeNode[] = [];
  #last: MouseReport | undefined;
  #press: Press | undefined;
  #isHeld = false;

  constructor(
    readonly tree: Tree,
    readonly clock: Clock,
    readonly focus: { focusAround(node: TreeNode): void },
    readonly selection: SelectionGesture,
  ) {}

  /** Handles a report whose position counts from the app's top left cell. */
  handle(report: MouseReport): void {
    const target = nodeAt(this.tree, report);
    this.#last = report;
    this.#hover(target, report);
    if (report.action === 'wheel') this.#wheel(target, report);
    else if (report.action === 'down') this.#down(target, report);
    // A release outside the window may never be reported, but the next move says that no button is down.
    else if (report.action === 'up' || (this.#isHeld && report.button === 'none')) this.#up(target, report);
    else this.#move(target, report);
  }

  /** Finds what lies under the pointer after the layout has moved beneath it. */
  refresh(): void {
    if (this.#last) this.#hover(nodeAt(this.tree, this.#last), this.#last);
  }

  /** The pointer can no longer be followed. */
  pointerLost(): void {
    if (this.#last) this.#hover(undefined, this.#last);
    this.#last = undefined;
  }

  #hover(target: TreeNode | undefined, report: MouseReport): void {
    const old = this.hovered.get();
    if (target === old) return;
    const [from, to] = [this.#hoverPath, mousePath(target)];
    this.#hoverPath = to;
    this.hovered.set(target);
    for (const node of from) if (node.connected && !to.includes(node)) this.#send('leave', [node], report);
    for (const node of to.toReversed()) if (!from.includes(node)) this.#send('enter', [node], report);
  }

  #down(target: TreeNode, report: MouseReport): void {
    const last = this.#press;
    const time = this.clock.now();
    const repeats =
      last &&
      !last.moved &&
      last.report.button === report.button &&
      last.report.x === report.x &&
      last.report.y === report.y;
    const count = repeats && time - last.time <= DOUBLE_CLICK_TIME ? last.count + 1 : 1;
    const path = mousePath(target);
    if (last && count > 1 && entersNewDialog(last.path, path)) {
      this.#press = { ...last, time, count };
      return;
    }
    const press: Press = { report, path, time, count, gesture: undefined, moved: false };
    this.#press = press;
    this.#isHeld = true;
    if (report.button === 'left') this.selection.clear();
    if (isDisabled(target)) return;
    this.focus.focusAround(target);
    const stopped = this.#send('down', path, report);
    if (report.button === 'right') this.#send('contextmenu', path, report);
    if (report.button !== 'left') return;
    this.pressed.set(target);
    if (this.#hasHandler('drag', path)) press.gesture = 'drag';
    // A double click on something that takes clicks is meant for it, and selects no word.
    else if (
      !stopped &&
      this.selection.begin(report, this.#hasHandler('click', path) || this.#hasHandler('doubleclick', path) ? 1 : count)
    ) {
      press.gesture = 'select';
    }
  }

  #move(target: TreeNode, report: MouseReport): void {
    const press = this.#isHeld ? this.#press : undefined;
    if (press?.gesture && (press.moved || report.x !== press.report.x || report.y !== press.report.y)) {
      if (press.gesture === 'select') this.selection.extend(report);
      else {
        if (!press.moved) this.#drag('start', press, press.report);
        this.#drag('move', press, report);
      }
      press.moved = true;
    }
    this.#send('move', mousePath(target), report);
  }

  #up(target: TreeNode, report: MouseReport): void {
    const press = this.#isHeld ? this.#press : undefined;
    this.#isHeld = false;
    this.pressed.set(undefined);
    const release = { ...report, button: press?.report.button ?? report.button };
    if (press?.gesture === 'select') this.selection.end();
    const dragged = press?.gesture === 'drag' && press.moved;
    if (dragged) this.#drag('end', press, release);
    if (isDisabled(target) && !dragged) return;
    this.#send('up', dragged ? this.#heldPath() : mousePath(target), release);
    if (!press || release.button !== 'left' || dragged || report.action !== 'up' || isDisabled(press.path[0])) return;
    if (press.moved && target !== press.path[0]) return;
    const common = this.#heldPath().filter((node) => contains(node, target));
    this.#send('click', common, release);
    if (press.count === 2) this.#send('doubleclick', common, release);
  }

  #heldPath(): TreeNode[] {
    return this.#press?.path.filter((node) => node.connected) ?? [];
  }

  #drag(phase: DragEvent['phase'], press: Press, report: MouseReport): void {
    this.#send(
      'drag',
      this.#heldPath(),
      { ...report, deltaX: report.x - press.report.x, deltaY: report.y - press.report.y },
      { phase },
    );
  }

  #wheel(target: TreeNode, given: MouseReport): void {
    const report =
      given.modifiers & kittyModifiers.shift && given.deltaY !== 0
        ? { ...given, deltaX: given.deltaY, deltaY: 0 }
        : given;
    const path = mousePath(target);
    let scrolled = false;
    this.#send('wheel', path, report, undefined, (node) => {
      // What lies below a portal is not under the pointer, even if it holds the portal.
      scrolled ||= node.kind === 'portal';
      if (scrolled || !node.scroll || !scrolls(node, report.deltaY ? 'overflowY' : 'overflowX')) return;
      const step = wheelStep(node.height - node.borderTop - node.borderBottom);
      scrolled = scrollTo(node, {
        x: node.scroll.left + report.deltaX * wheelStep(),
        y: node.scroll.top + report.deltaY * step,
      });
    });
  }

  #handlers(type: EventType, node: TreeNode): MouseListener['handler'][] {
    const own = propsOf(node)[HANDLER_NAMES[type]] as MouseListener['handler'] | undefined;
    const handlers = own ? [own] : [];
    for (const { ref, type: wanted = type, handler } of this.listeners) {
      if (wanted === type && (ref ? nodeOf(ref.current) : this.tree.root) === node) handlers.push(handler);
    }
    return handlers;
  }

  #hasHandler(type: EventType, path: TreeNode[]): boolean {
    return path.some((node) => node !== this.tree.root && this.#handlers(type, node).length > 0);
  }

  #send(
    type: EventType,
    path: TreeNode[],
    report: MouseReport,
    extra?: object,
    byDefault?: (node: TreeNode) => void,
  ): boolean {
    const { x, y, button, deltaX, deltaY, modifiers } = report;
    const called = new Set<TreeNode>();
    const call = (node: TreeNode, base: () => BubblingEvent): void => {
      if (called.has(node)) return;
      called.add(node);
      for (const handler of this.#handlers(type, node)) {
        const origin = screenPosition(pathFrom(node).find((at) => at.yoga) ?? node);
        handler({
          ...base(),
          currentTarget: elementOf(node),
          ...extra,
          type,
          x,
          y,
          button,
          deltaX,
          deltaY,
          localX: x - origin.x,
          localY: y - origin.y,
          clickCount: this.#press?.count ?? 0,
          shift: (modifiers & kittyModifiers.shift) !== 0,
          ctrl: (modifiers & kittyModifiers.ctrl) !== 0,
          meta: (modifiers & kittyModifiers.alt) !== 0,
        });
      }
    };
    return bubble(path, (node, base, isStopped) => {
      for (const each of type === 'wheel' ? wheelOrder(node) : [node]) if (!isStopped()) call(each, base);
      if (!isStopped()) byDefault?.(node);
    });
  }
}
