import { contains, setState, TreeNode, type TreeObserver } from '@tessera/engine';
import { pathFrom, propsOf } from '../element/event-path.js';
import type { FocusManager } from '../services/focus/focus-manager.js';
import { anchorOf } from '../services/focus/focus-order.js';
import type { Mouse } from '../services/mouse/mouse.js';
import type { Store } from '../store.js';
import type { RequestedModes } from './requested-modes.js';

/** Tells the focus and the terminal's modes of the nodes that come, change and go. */
export const observeTree = (focus: FocusManager, modes: RequestedModes): TreeObserver => ({
  connected(node): void {
    modes.track(node);
    if (propsOf(node).autoFocus) focus.requestAutoFocus(node);
    else if (focus.current === undefined && focus.trap) focus.invalidate();
  },
  removing(node): void {
    if (contains(node, anchorOf(focus.current))) focus.beforeRemoval();
  },
  disconnected: (node) => modes.track(node),
  changed(node): void {
    modes.track(node);
    if (contains(node, anchorOf(focus.current ?? focus.hiddenTarget))) focus.invalidate();
  },
});

/** Keeps the states that stylesheets select by in step with the pointer and the focus. */
export function observeStates(focus: FocusManager, mouse: Mouse): void {
  const follow = (
    state: Parameters<typeof setState>[1],
    store: Pick<Store<unknown>, 'subscribe'>,
    holders: () => TreeNode[],
  ): void => {
    let old: TreeNode[] = [];
    store.subscribe(() => {
      const next = holders();
      for (const node of old) if (!next.includes(node)) setState(node, state, false);
      for (const node of next) if (!old.includes(node)) setState(node, state, true);
      old = next;
    });
  };
  follow('hover', mouse.hovered, () => pathFrom(mouse.hovered.get()));
  follow('active', mouse.pressed, () => pathFrom(mouse.pressed.get()));
  follow('focus', focus.version, () => (focus.current instanceof TreeNode ? [focus.current] : []));
  follow('focus-within', focus.version, () => pathFrom(anchorOf(focus.current)));
}
