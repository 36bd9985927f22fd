import { contains, TreeNode } from '@tessera/engine';
import { bubble } from '../../element/bubble.js';
import { pathFrom, propsOf } from '../../element/event-path.js';
import { elementOf, laidOut } from '../../element/node-element.js';
import { reveal } from '../../element/scrolling.js';
import { Store } from '../../store.js';
import { anchorOf, canHoldFocus, FocusEntry, type FocusTarget, idOf, isFocusable } from './focus-order.js';
import { isWithin, type KeyRoute, type Scope } from './scope.js';

/** A target, and the id by which to find its replacement. */
interface Bookmark {
  readonly target: FocusTarget | undefined;
  readonly id: string | undefined;
  /** Where to go if it has gone too, as when it was in another overlay that has closed. */
  readonly fallback?: Bookmark;
}

type ScopeOptions = Record<'trap' | 'autoFocus' | 'restoreFocus', boolean>;

/** Decides whether a trap has to wait before it takes the focus and the keys. */
interface TrapDelay {
  /** A trap is about to open. If the answer is true, it waits for `openWaitingTraps`. */
  begins(): boolean;
  /** No trap waits any more. */
  ended(): void;
}

/** The one owner of an app's focus. What a commit does to it is worked out afterwards, in `settle`. */
export class FocusManager implements KeyRoute {
  /** Changes whenever the focus or the scope that traps it does. */
  readonly version = new Store(0);
  current: FocusTarget | undefined;
  trapDelay: TrapDelay | undefined;
  #isEnabled = true;
  #traps: Scope[] = [];
  /** The open scopes, each with its way back. */
  readonly #open = new Map<Scope, Bookmark>();
  /** The traps that wait. A dialog that only asks for the focus waits as a scope without options. */
  readonly #waiting = new Map<Scope, ScopeOptions | undefined>();
  /** The order from before the focused target went, in which to look for its neighbours. */
  #formerOrder: FocusTarget[] | undefined;
  /** The path that has been told of the focus, which a removed node no longer knows. */
  #notifiedPath: TreeNode[] = [];
  #autoFocusRequests: FocusTarget[] = [];
  #returnTo: Bookmark | undefined;
  #entering: Scope | undefined;
  /** What had the focus until React hid it, if nothing has had the focus since. */
  hiddenTarget: FocusTarget | undefined;
  #mustCheck = false;
  #mustReveal = false;

  constructor(
    readonly order: () => FocusTarget[],
    readonly requestSettle: () => void,
    readonly isRendering: () => boolean,
  ) {}

  get trap(): Scope | undefined {
    return this.#traps.at(-1);
  }

  /** The box or text that stands for what has the focus. */
  get node(): TreeNode | undefined {
    const { current } = this;
    return pathFrom(current instanceof FocusEntry ? current.firstNode : current).find((at) => laidOut(at));
  }

  get isUnsettled(): boolean {
    return this.#mustCheck || this.#mustReveal;
  }

  get hasWaitingTrap(): boolean {
    return this.#waiting.size > 0;
  }

  keysReach(scope: Scope | undefined): boolean {
    const { trap } = this;
    for (const waiting of this.#waiting.keys()) if (isWithin(scope, waiting)) return false;
    return trap === undefined || isWithin(scope, trap);
  }

  /** A key does not leave a trap. */
  path(): TreeNode[] {
    const boundary = this.trap?.node;
    return pathFrom(anchorOf(this.current) ?? boundary, boundary);
  }

  /** Where keys will go once a trap has closed. For any other scope, that is where they go now. */
  routeBehind(scope: Scope | undefined): KeyRoute {
    const index = scope ? this.#traps.indexOf(scope) : -1;
    if (!scope || index < 0) return this;
    const trap: Scope | undefined = this.#traps[index - 1];
    let back = this.#open.get(scope);
    while (back && !anchorOf(back.target)?.connected) back = back.fallback;
    return {
      path: () => pathFrom(anchorOf(back?.target) ?? trap?.node, trap?.node),
      keysReach: (other) => !isWithin(other, scope) && (trap === undefined || isWithin(other, trap)),
    };
  }

  focus(target: FocusTarget): void {
    if (target instanceof FocusEntry) this.order();
    if (this.#isWaiting(target)) this.#autoFocusRequests = [target];
    else if (this.#accepts(target)) this.#request(target);
  }

  focusId(id: string): void {
    const target = this.order().find((each) => idOf(each) === id && (this.#accepts(each) || this.#isWaiting(each)));
    if (target) this.focus(target);
  }

  /** Focuses the innermost focusable node around one that was clicked. That does not scroll. */
  focusAround(node: TreeNode): void {
    const target = pathFrom(node).find((at) => isFocusable(at) || at.kind === 'portal');
    if (!target || !this.#accepts(target)) return;
    this.#set(target);
    this.#mustReveal = false;
  }

  blur(): void {
    this.#set(undefined);
  }

  /** Escape takes the focus from a `useFocus` component, as in Ink. */
  escape(): void {
    if (this.current instanceof FocusEntry && !this.trap) this.blur();
  }

  /** What Tab does. */
  traverse(step: 1 | -1): void {
    if (this.#isEnabled) this.move(step);
  }

  /** What Tab goes through, with what has the focus now in its place among them. */
  tabStops(): FocusTarget[] {
    return this.#candidates().filter((target) => target === this.current || isTabStop(target));
  }

  move(step: 1 | -1): void {
    const stops = this.tabStops();
    const index = this.current ? stops.indexOf(this.current) : -1;
    const next = stops.at(index < 0 ? Math.min(step, 0) : (index + step) % stops.length);
    if (next) this.#set(next);
  }

  setEnabled(enabled: boolean): void {
    this.#isEnabled = enabled;
    if (!enabled) this.blur();
  }

  /** A target with `autoFocus` has been mounted. */
  requestAutoFocus(target: FocusTarget): void {
    const dialog = pathFrom(anchorOf(target)).find(({ props }) => props['aria-role'] === 'dialog');
    if (dialog && !contains(dialog, anchorOf(this.current)) && this.trapDelay?.begins())
      this.#waiting.set({ parent: undefined, node: dialog }, undefined);
    this.#autoFocusRequests.push(target);
    this.invalidate();
  }

  /** The focused target is about to go. React's tree is still the old one, so its neighbours can be noted. */
  beforeRemoval(): void {
    this.#formerOrder ??= this.order();
    this.invalidate();
  }

  /** Something has changed that may leave the focus where it cannot be. */
  invalidate(): void {
    this.#mustCheck = true;
    this.requestSettle();
  }

  /** Opens a scope, and returns the function that closes it. */
  enter(scope: Scope, options: ScopeOptions): () => void {
    if (options.trap && this.trapDelay?.begins()) {
      this.#waiting.set(scope, options);
      this.#changed();
    } else {
      if (options.trap) this.openWaitingTraps();
      this.#openScope(scope, options);
    }
    return () => this.#closeScope(scope, options);
  }

  /** `origin` is what they give the focus back to, if it can have it by then. */
  openWaitingTraps(origin?: FocusTarget): void {
    if (!this.hasWaitingTrap) return;
    const waiting = [...this.#waiting];
    this.#waiting.clear();
    this.trapDelay?.ended();
    for (const [scope, options] of waiting) if (options) this.#openScope(scope, options, origin);
    this.#changed();
  }

  settle(): void {
    if (this.#mustCheck) {
      this.#mustCheck = false;
      this.#set(this.#choose());
      this.#autoFocusRequests = this.#autoFocusRequests.filter((target) => this.#isWaiting(target));
      this.#formerOrder = this.#returnTo = this.#entering = undefined;
    }
    if (!this.#mustReveal) return;
    this.#mustReveal = false;
    const node = laidOut(this.node);
    if (node) reveal(node);
  }

  #openScope(scope: Scope, { trap, autoFocus }: ScopeOptions, origin?: FocusTarget): void {
    // If one scope gives way to another in a single commit, the second inherits the way back.
    const back = this.#returnTo ?? this.#bookmark();
    this.#open.set(scope, origin ? { target: origin, id: idOf(origin), fallback: back } : back);
    if (trap) {
      // Effects run from the inside out, but an inner trap belongs above an outer one.
      const inner = this.#traps.findIndex((other) => isWithin(other, scope));
      this.#traps.splice(inner < 0 ? this.#traps.length : inner, 0, scope);
    }
    if (autoFocus) this.#entering ??= scope;
    this.#changed();
  }

  #closeScope(scope: Scope, { restoreFocus }: ScopeOptions): void {
    for (const [other, options] of this.#waiting) {
      const isGone = other === scope || (!options && scope.node && contains(scope.node, other.node));
      if (isGone && this.#waiting.delete(other) && !this.hasWaitingTrap) this.trapDelay?.ended();
    }
    const back = this.#open.get(scope);
    this.#open.delete(scope);
    this.#traps = this.#traps.filter((other) => other !== scope);
    const anchor = anchorOf(this.current);
    const isInside = scope.node !== undefined && contains(scope.node, anchor);
    if (isInside) scope.last = this.current;
    if (back && restoreFocus && (isInside || !anchor?.connected)) this.#returnTo = back;
    this.#changed();
  }

  /** Where the focus is now, and behind that, where it was before the scope that it is in. */
  #bookmark(): Bookmark {
    const { current, trap } = this;
    const isAround = ({ node }: Scope): boolean => node !== undefined && contains(node, anchorOf(current));
    const around = [...this.#open.keys()].findLast(isAround) ?? trap;
    return { target: current, id: idOf(current), fallback: around && this.#open.get(around) };
  }

  #choose(): FocusTarget | undefined {
    const { current } = this;
    if (this.hiddenTarget && this.#takesFocusBack(this.hiddenTarget)) return this.hiddenTarget;
    const isQuiet = this.#autoFocusRequests.length === 0 && !this.#returnTo && !this.#entering;
    if (isQuiet && (current ? this.#accepts(current) : !this.trap)) return current;
    if (!this.#isEnabled) return undefined;
    const order = this.order();
    const candidates = order.filter((target) => this.#accepts(target));
    const find = ({ target, id }: Bookmark): FocusTarget | undefined =>
      candidates.find((each) => each === target) ?? candidates.find((each) => id !== undefined && idOf(each) === id);

    const kept = find({ target: current, id: idOf(current) });
    if (kept && kept !== current && !this.#entering) return kept;
    const remembered = candidates.find((each) => each === this.#entering?.last);
    if (remembered) return remembered;
    // An element's claim takes the focus. That of a `useFocus` component only holds if nothing else has it.
    const claimant = candidates.find(
      (each) => this.#autoFocusRequests.includes(each) && (each instanceof TreeNode || !kept),
    );
    if (claimant) return claimant;
    const scope = this.#entering?.node;
    const inside = scope ? candidates.filter((each) => contains(scope, anchorOf(each))) : [];
    if (inside.length > 0) return inside.find((each) => each === kept) ?? inside.find(isTabStop) ?? inside[0];
    for (let back = this.#returnTo; back; back = back.fallback) {
      const found = find(back);
      if (found || (!back.target && !back.fallback && !this.trap)) return found;
    }
    if (kept || !current) return kept ?? (this.trap && candidates.find(isTabStop));

    const former = this.#formerOrder ?? order;
    const index = former.indexOf(current);
    const neighbours = [...former.slice(index + 1), ...former.slice(0, Math.max(0, index)).reverse()];
    // Something new in its very place comes first: it is most likely its replacement.
    const successor = index >= 0 && order[index] && !former.includes(order[index]) ? [order[index]] : [];
    return [...successor, ...neighbours].find((each) => candidates.includes(each) && isTabStop(each));
  }

  /** What the app asks for wins over what a scope that opens or closes in the same commit would do. */
  #request(target: FocusTarget): void {
    this.#returnTo = undefined;
    // An `autoFocus` waits for the next frame, and must not undo what has been asked for since its commit.
    if (!this.isRendering()) this.#autoFocusRequests = [];
    if (this.#entering?.node && contains(this.#entering.node, anchorOf(target))) this.#entering = undefined;
    this.#set(target);
  }

  #accepts(target: FocusTarget): boolean {
    const boundary = this.trap?.node;
    const isReached = boundary === undefined || contains(boundary, anchorOf(target));
    return isReached && canHoldFocus(target) && !this.#isWaiting(target);
  }

  #isWaiting(target: FocusTarget): boolean {
    for (const { node } of this.#waiting.keys()) if (node && contains(node, anchorOf(target))) return true;
    return false;
  }

  /** A Suspense fallback that has come and gone leaves the focus where it was, unless something new asks for it. */
  #takesFocusBack(target: FocusTarget): boolean {
    const isClaimed = this.#entering || this.#autoFocusRequests.some((each) => each instanceof TreeNode);
    return this.#isEnabled && !isClaimed && this.#accepts(target);
  }

  #candidates(): FocusTarget[] {
    return this.order().filter((target) => this.#accepts(target));
  }

  #set(target: FocusTarget | undefined): void {
    const old = this.current;
    if (target === old) return;
    this.current = target;
    this.hiddenTarget = target === undefined && old && isHiddenByReact(old) ? old : undefined;
    this.#mustReveal = true;
    const related = (other: FocusTarget | undefined) => (other instanceof TreeNode ? elementOf(other) : undefined);
    const left = this.#notifiedPath.filter((node) => node.connected);
    const entered = target instanceof TreeNode ? pathFrom(target) : [];
    this.#notifiedPath = entered;
    this.version.set(this.version.get() + 1);
    this.requestSettle();
    bubble(left, (node, base) => propsOf(node).onBlur?.({ ...base(), relatedTarget: related(target) }));
    if (this.current === target)
      bubble(entered, (node, base) => propsOf(node).onFocus?.({ ...base(), relatedTarget: related(old) }));
  }

  #changed(): void {
    this.version.set(this.version.get() + 1);
    this.invalidate();
  }
}

const isHiddenByReact = (target: FocusTarget): boolean =>
  target instanceof FocusEntry ? !target.isMounted : pathFrom(target).some((node) => node.suppressed);

const isTabStop = (target: FocusTarget): boolean =>
  target instanceof FocusEntry || propsOf(target).focusable !== 'click';
