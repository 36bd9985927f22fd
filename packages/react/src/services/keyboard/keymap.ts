import { type Clock, contains, type KeyPress, type KeySpec, matchesKey, type TreeNode } from '@tessera/engine';
import type { RefObject } from 'react';
import type { DOMElement } from '../../element/dom-element.js';
import { createDispatch, type Key, type KeyDispatch, keyOf } from '../../element/key.js';
import { nodeOf } from '../../element/node-element.js';
import { Store } from '../../store.js';
import type { KeyRoute, Scope } from '../focus/scope.js';

/** An action as a `useKeymap` has declared it. It may have no key. */
export interface DeclaredAction {
  readonly action: string;
  readonly label?: string;
  readonly description?: string;
  readonly group?: string;
  /** After any rebinding. */
  readonly keys: readonly string[];
  readonly enabled: boolean;
  /** The result says whether the action took the key. */
  run(key: Key): boolean;
}

/** One key or chord of an action that is enabled. */
export interface Binding extends DeclaredAction {
  /** As it was written, and as the keys to match. */
  readonly text: string;
  readonly chord: KeySpec[];
}

/** The bindings of one `useKeymap`, and when they hold. */
export interface BindingSet {
  actions: DeclaredAction[];
  bindings: Binding[];
  /** Whether its element's own handler takes a key. */
  consumes?: (key: Key) => boolean;
  readonly within: RefObject<DOMElement | null> | undefined;
  /** Whether they come before the bindings of a text field in that element. */
  readonly beforeInput?: boolean;
  readonly mode: string | undefined;
  readonly global: boolean;
  readonly scope: Scope | undefined;
}

interface Chord {
  readonly dispatches: KeyDispatch[];
  candidates: Binding[];
  readonly cancelTimer: () => void;
}

const CHORD_TIMEOUT = 1000;

const isTextField = ({ props }: TreeNode): boolean =>
  props['aria-role'] === 'textbox' || props['aria-role'] === 'spinbutton';

const rank = (set: BindingSet): number => (set.mode === undefined ? 0 : 2) + (set.beforeInput ? 1 : 0);

/** All the key bindings of an app. */
export class Keymap {
  readonly mode = new Store<string | undefined>(undefined);
  /** Changes whenever a set comes, goes or is rebound. */
  readonly version = new Store(0);
  /** Gets the keys that began a chord which came to nothing. */
  onUnbound: (dispatch: KeyDispatch) => void = () => {};
  readonly #sets = new Set<BindingSet>();
  /** The order in which the sets were declared, which `isActive` does not change. */
  readonly #places = new WeakMap<BindingSet, number>();
  #declared = 0;
  #chord: Chord | undefined;

  /** @param asEvent Runs something as an event of its own, and commits what it changes. */
  constructor(
    readonly focus: KeyRoute,
    readonly clock: Clock,
    readonly asEvent: (work: () => void) => void,
  ) {}

  add(set: BindingSet): () => void {
    this.#sets.add(set);
    this.version.set(this.version.get() + 1);
    return () => {
      this.#sets.delete(set);
      this.#dropFromChord(set.bindings);
    };
  }

  /** Gives a set other bindings. It keeps its place, which decides who wins a key and the order of help bars. */
  rebind(set: BindingSet, actions: DeclaredAction[], bindings: Binding[]): void {
    if (!this.#places.has(set)) this.#places.set(set, this.#declared++);
    const old = set.bindings;
    set.actions = actions;
    set.bindings = bindings;
    if (this.#sets.has(set)) this.#dropFromChord(old);
  }

  /** The bindings that hold now, those that win first: from the focus outwards, then the mode's, then the rest. */
  active(): Binding[] {
    return [...this.focus.path(), undefined].flatMap((node) => this.#at(node));
  }

  /**
   * The active bindings, without those whose keys another binding or an element takes first. Those of one element are in
   * the order of their declaration, so that one which is switched off and on returns to its place in a help bar.
   */
  reachable(route = this.focus): Binding[] {
    const consumers: ((key: Key) => boolean)[] = [];
    const taken = new Set<string>();
    const takeKeys = ({ chord }: Binding): boolean => {
      const id = JSON.stringify(chord);
      const isFree = !taken.has(id);
      taken.add(id);
      return isFree;
    };
    const placeOf = (set: BindingSet): number => this.#places.get(set) ?? 0;
    return [...route.path(), undefined].flatMap((node) => {
      const sets = this.#setsAt(node, route);
      const isConsumed = (key: Key): boolean => consumers.some((consumes) => consumes(key));
      const isReached = ({ chord }: Binding): boolean => consumers.length === 0 || !isConsumed(keyOf(chord[0]));
      const bindings = sets
        .map((set) => ({ set, won: set.bindings.filter(isReached).filter(takeKeys) }))
        .sort((a, b) => rank(b.set) - rank(a.set) || placeOf(a.set) - placeOf(b.set))
        .flatMap(({ won }) => won);
      for (const { consumes } of sets) if (consumes) consumers.push(consumes);
      return bindings;
    });
  }

  /** All the actions on a route, in the order of `active`, also those that are not enabled or have no key. */
  actions(route: KeyRoute): DeclaredAction[] {
    return [...route.path(), undefined].flatMap((node) => this.#setsAt(node, route)).flatMap((set) => set.actions);
  }

  /** Says which keys the element of a set takes by itself. */
  setConsumer(set: BindingSet, consumes: BindingSet['consumes']): void {
    if (set.consumes === consumes) return;
    set.consumes = consumes;
    if (this.#sets.has(set)) this.version.set(this.version.get() + 1);
  }

  /** Whether letters that are typed at a node go into it. */
  takesText(node: TreeNode): boolean {
    if (isTextField(node)) return !node.props['aria-state']?.readonly;
    return [...this.#sets].some(({ consumes, within }) => consumes && nodeOf(within?.current) === node);
  }

  /** The US key in a key's place only stands in for it while no binding names the key itself. */
  preferOwnKey(press: KeyPress): KeyPress {
    if (press.alias === undefined || press.alternates === undefined) return press;
    const own = { ...press, name: press.alternates.unshifted, alias: undefined };
    const pending = this.#chord;
    const next = pending?.candidates.flatMap(({ chord }) => chord[pending.dispatches.length] ?? []) ?? [];
    const specs = [...next, ...this.active().map(({ chord }) => chord[0])];
    return specs.some((spec) => matchesKey(own, spec)) ? own : press;
  }

  /** Offers a key to the bindings within a node, or to those within none, and says whether one took it. */
  handle(dispatch: KeyDispatch, node: TreeNode | undefined): boolean {
    if (this.#sets.size === 0) return false;
    const starts = ({ chord }: Binding): boolean => matchesKey(dispatch.press, chord[0]);
    const matches = this.#at(node).filter(starts);
    if (!matches.some(({ chord }) => chord.length > 1)) {
      dispatch.action = matches.find((binding) => binding.run(dispatch.key))?.action;
      return dispatch.action !== undefined;
    }
    this.#waitForNextKey([dispatch], this.active().filter(starts));
    return true;
  }

  /** Offers a key to the chord that has been begun, and says whether it was part of it. */
  continueChord(dispatch: KeyDispatch): boolean {
    const chord = this.#chord;
    if (chord === undefined) return false;
    const { length } = chord.dispatches;
    const matches = chord.candidates.filter(
      (binding) => binding.chord.length > length && matchesKey(dispatch.press, binding.chord[length]),
    );
    if (matches.length === 0) {
      // The key that has broken the chord must see what the keys before it have done.
      this.asEvent(() => this.#finishChord());
      return false;
    }
    this.#waitForNextKey([...chord.dispatches, dispatch], matches);
    if (matches.every((binding) => binding.chord.length === length + 1)) this.#finishChord();
    return true;
  }

  dispose(): void {
    this.#chord?.cancelTimer();
    this.#chord = undefined;
  }

  #dropFromChord(bindings: Binding[]): void {
    if (this.#chord) this.#chord.candidates = this.#chord.candidates.filter((binding) => !bindings.includes(binding));
    this.version.set(this.version.get() + 1);
  }

  #at(node: TreeNode | undefined): Binding[] {
    return this.#setsAt(node).flatMap((set) => set.bindings);
  }

  #setsAt(node: TreeNode | undefined, route = this.focus): BindingSet[] {
    const mode = this.mode.get();
    const homeOf = ({ within, beforeInput }: BindingSet): TreeNode | undefined => {
      const own = nodeOf(within?.current);
      const focused = beforeInput ? route.path()[0] : undefined;
      return focused && isTextField(focused) && (!within || (own && contains(own, focused))) ? focused : own;
    };
    return [...this.#sets]
      .filter((set) => (!set.within || node !== undefined) && homeOf(set) === node)
      .filter((set) => (set.mode ?? mode) === mode && (set.global || route.keysReach(set.scope)))
      .sort((a, b) => rank(b) - rank(a));
  }

  #waitForNextKey(dispatches: KeyDispatch[], candidates: Binding[]): void {
    this.dispose();
    this.#chord = {
      dispatches,
      candidates,
      cancelTimer: this.clock.setTimeout(() => this.asEvent(() => this.#finishChord()), CHORD_TIMEOUT),
    };
  }

  /** Runs the binding that the keys so far complete. Without one, they go on to the `useInput` handlers. */
  #finishChord(): void {
    if (this.#chord === undefined) return;
    const { dispatches, candidates } = this.#chord;
    this.dispose();
    const { key } = dispatches[dispatches.length - 1];
    if (candidates.some((binding) => binding.chord.length === dispatches.length && binding.run(key))) return;
    for (const { press } of dispatches) this.asEvent(() => this.onUnbound(createDispatch(press)));
  }
}
