import type { TreeNode } from '@tessera/engine';
import { type RefObject, useLayoutEffect, useState } from 'react';
import { useRuntime } from '../app/runtime.js';
import type { DOMElement } from '../element/dom-element.js';
import { laidOut, nodeOf } from '../element/node-element.js';

/** Reads a flat record from an element's layout, and renders again, before the frame is drawn, when that changes. */
export function useLayoutValue<Value extends object>(
  ref: RefObject<DOMElement | null>,
  read: (node: TreeNode | undefined) => Value,
  locate: (node: TreeNode | undefined) => TreeNode | undefined = laidOut,
): Value {
  const { layout } = useRuntime();
  const [value, setValue] = useState(() => read(undefined));
  useLayoutEffect(() => {
    let last: Value | undefined;
    const update = (): void => {
      const next = read(locate(nodeOf(ref.current)));
      const differs = (old: Value): boolean =>
        (Object.keys({ ...old, ...next }) as (keyof Value)[]).some((name) => next[name] !== old[name]);
      if (last !== undefined && !differs(last)) return;
      last = next;
      setValue((old) => (differs(old) ? next : old));
    };
    // An element around the component only gets its ref after this effect, and is read after the next layout.
    if (ref.current) update();
    return layout.subscribe(update);
  }, [layout, ref, read, locate]);
  return value;
}
