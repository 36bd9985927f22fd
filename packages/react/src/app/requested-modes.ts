import { NO_CONSOLE_MESSAGE, type Terminal, type TreeNode } from '@tessera/engine';
import { propsOf } from '../element/event-path.js';
import { scrolls } from '../element/scrolling.js';
import { isFocusable } from '../services/focus/focus-order.js';
import type { MouseMode } from './instance.js';
import type { Settings } from './options.js';

/**
 * `raw` is a component that reads stdin itself, and `motion` one that follows the pointer with no button down.
 * `colors` follows the terminal's colours as far as that disturbs nothing.
 */
export type ModeRequest = 'keys' | 'raw' | 'mouse' | 'motion' | 'focus' | 'scheme' | 'colors';

const REQUEST_OF_HANDLER = new Map<string, ModeRequest>([
  ...['onClick', 'onDoubleClick', 'onContextMenu', 'onMouseDown', 'onMouseUp', 'onDrag', 'onWheel'].map(
    (name): [string, ModeRequest] => [name, 'mouse'],
  ),
  ...['onMouseMove', 'onMouseEnter', 'onMouseLeave'].map((name): [string, ModeRequest] => [name, 'motion']),
]);

function requestsOf(node: TreeNode): ModeRequest[] | undefined {
  const props = propsOf(node) as Record<string, unknown>;
  let requests: ModeRequest[] | undefined;
  for (const name in props) {
    const request = REQUEST_OF_HANDLER.get(name);
    if (request && props[name]) requests = [...(requests ?? []), request];
  }
  if (node.kind !== 'box') return requests;
  const isFixed = node.style.scrollTop !== undefined && !props.onScroll;
  if (!isFixed && (scrolls(node, 'overflowY') || scrolls(node, 'overflowX'))) requests = [...(requests ?? []), 'mouse'];
  return isFocusable(node) ? [...(requests ?? []), 'keys'] : requests;
}

/** Counts who listens to what, and keeps the terminal's modes to match. */
export class RequestedModes {
  readonly #counts: Record<ModeRequest, number> = {
    keys: 0,
    raw: 0,
    mouse: 0,
    motion: 0,
    focus: 0,
    scheme: 0,
    colors: 0,
  };
  readonly #ofNodes = new Map<TreeNode, ModeRequest[]>();
  #mouseMode: MouseMode;
  #hasChanged = true;
  #hasWarned = false;
  capturesMouse = false;

  constructor(
    readonly terminal: Terminal,
    readonly settings: Settings,
    readonly requestSettle: () => void,
    readonly onCapture: (captures: boolean) => void,
  ) {
    this.#mouseMode = settings.mouse ?? 'auto';
  }

  get wantsKeys(): boolean {
    return this.#counts.keys + this.#counts.raw > 0;
  }

  /** Whether anything needs the input parsed, and not only its bytes. */
  get needsEvents(): boolean {
    const { keys, focus, scheme } = this.#counts;
    return keys + focus + scheme > 0 || this.capturesMouse;
  }

  add(request: ModeRequest): () => void {
    this.#count([request], 1);
    return () => this.#count([request], -1);
  }

  /** Counts a node's handlers anew, or no longer if it has gone. */
  track(node: TreeNode): void {
    const old = this.#ofNodes.get(node);
    const requests = node.connected ? requestsOf(node) : undefined;
    if (old) this.#count(old, -1);
    if (requests) {
      this.#count(requests, 1);
      this.#ofNodes.set(node, requests);
    } else if (old) this.#ofNodes.delete(node);
  }

  setMouseMode(mode: MouseMode): MouseMode {
    const before = this.#mouseMode;
    this.#mouseMode = mode;
    this.invalidate();
    return before;
  }

  /** Has the modes decided anew. */
  invalidate(): void {
    this.#count([], 0);
  }

  /** Waiting for the end of a commit means that swapping one listener for another changes nothing. */
  settle(isAlternate: boolean): void {
    if (!this.#hasChanged) return;
    this.#hasChanged = false;
    const { terminal, settings } = this;
    const { keys, raw, mouse, motion, focus, scheme, colors } = this.#counts;
    if (this.wantsKeys) this.#listen();
    if (keys > 0) {
      terminal.setMode('paste', true);
      terminal.setMode('keyboard', settings.keyboardFlags);
    }
    const hasMouseHandler = mouse + motion > 0;
    const captures = this.#mouseMode === 'auto' ? hasMouseHandler && isAlternate : this.#mouseMode;
    terminal.setMode('mouse', captures ? (motion > 0 ? 'motion' : 'buttons') : undefined);
    // Whoever else reads stdin would take the reports for keys.
    const followsColors = colors > 0 && raw === 0 && !terminal.input.isShared;
    // Terminals that do not report a change of colours are asked again when their window gains the focus.
    terminal.setMode('focus', focus + scheme > 0 || (followsColors && isAlternate) || undefined);
    terminal.setMode('scheme', scheme > 0 || followsColors || undefined);
    terminal.input.keepAlive(this.wantsKeys || (captures && (hasMouseHandler || isAlternate)));
    if (captures !== this.capturesMouse) this.onCapture(captures);
    this.capturesMouse = captures;
  }

  #listen(): void {
    const { terminal, settings } = this;
    terminal.listen();
    if (!settings.lacksConsole || terminal.input.isReading || this.#hasWarned) return;
    this.#hasWarned = true;
    settings.stderr.write(`${NO_CONSOLE_MESSAGE}\n`);
  }

  #count(requests: ModeRequest[], step: number): void {
    for (const request of requests) this.#counts[request] += step;
    this.#hasChanged = true;
    this.requestSettle();
  }
}
