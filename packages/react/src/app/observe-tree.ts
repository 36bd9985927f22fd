import { contains, type TreeObserver } from '@tessera/engine';
import { propsOf } from '../events/handlers.js';
import type { FocusManager } from '../focus/focus-manager.js';
import { anchorOf } from '../focus/focus-order.js';
import type { Demand } from './demand.js';

/** Tells the focus and the terminal's modes of the nodes that come, change and go. */
export const observeTree = (focus: FocusManager, demand: Demand): TreeObserver => ({
  connected(node): void {
    demand.track(node);
    if (propsOf(node).autoFocus) focus.claim(node);
    else if (focus.current === undefined && focus.trap) focus.check();
  },
  removing(node): void {
    if (contains(node, anchorOf(focus.current))) focus.losing();
  },
  disconnected: (node) => demand.track(node),
  changed(node): void {
    demand.track(node);
    if (contains(node, anchorOf(focus.current))) focus.check();
  },
});
