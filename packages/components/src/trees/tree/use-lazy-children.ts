import { useLatest } from '@tessera/react';
import { useCallback, useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { Outline } from './outline.js';
import { keyOf, type TreeChildren, type TreeNode, type TreePath } from './tree-node.js';

/** Gives the children of a `lazy` node. The signal aborts when they are no longer wanted. */
export type LoadChildren<Node> = (
  node: Node,
  context: { readonly path: TreePath; readonly signal: AbortSignal },
) => TreeChildren<Node> | Promise<TreeChildren<Node>>;

/** How a load has ended. */
export interface Load<Node> {
  readonly children?: TreeChildren<Node>;
  readonly error?: string;
  readonly reloadKey: unknown;
}

interface Options<Node> {
  readonly top: TreeChildren<Node>;
  readonly expanded: readonly TreePath[];
  readonly loadChildren: LoadChildren<Node> | undefined;
  readonly reloadKey: unknown;
  /** When this changes it is another tree, and all that was loaded is forgotten at once. */
  readonly source: unknown;
}

/** The rows of a tree, with the children of its open `lazy` nodes as they arrive. */
export function useLazyChildren<Node extends TreeNode>(options: Options<Node>) {
  const { top, expanded, loadChildren, reloadKey, source } = options;
  const [loads, setLoads] = useState<ReadonlyMap<string, Load<Node>>>(() => new Map());
  const [loadedFrom, setLoadedFrom] = useState(source);
  if (loadedFrom !== source) {
    setLoadedFrom(source);
    setLoads(new Map());
  }
  const loaded = useCallback((path: TreePath) => loads.get(keyOf(path))?.children, [loads]);
  const committed = useRef<Outline<Node>>(undefined);
  const outline = useMemo(() => new Outline(top, expanded, loaded, committed.current), [top, expanded, loaded]);
  useLayoutEffect(() => {
    committed.current = outline;
  }, [outline]);
  const load = useLatest(loadChildren);
  const running = useRef(new Map<string, AbortController>()).current;

  useEffect(
    () => () => {
      for (const controller of running.values()) controller.abort();
      running.clear();
    },
    [running, reloadKey, source],
  );

  useEffect(() => {
    const wanted = new Map(outline.lazy.map((placed) => [keyOf(placed.path), placed]));
    for (const [key, controller] of running) {
      if (wanted.has(key)) continue;
      controller.abort();
      running.delete(key);
    }
    // A failure is forgotten once its node is closed, so opening it again tries again.
    const isKept = ([key, { error }]: [string, Load<Node>]): boolean => error === undefined || wanted.has(key);
    if (![...loads].every(isKept)) setLoads((all) => new Map([...all].filter(isKept)));

    for (const [key, { node, path }] of wanted) {
      const last = loads.get(key);
      if (last !== undefined && Object.is(last.reloadKey, reloadKey)) running.delete(key);
      else if (!running.has(key)) {
        const controller = new AbortController();
        const { signal } = controller;
        const end = (result: Omit<Load<Node>, 'reloadKey'>): void => {
          if (!signal.aborted) setLoads((all) => new Map(all).set(key, { ...result, reloadKey }));
        };
        running.set(key, controller);
        (async () => (await load.current?.(node, { path, signal })) ?? [])().then(
          (children) => end({ children }),
          (error: unknown) => end({ error: (error instanceof Error ? error.message : String(error)) || 'failed' }),
        );
      }
    }
  }, [outline, loads, reloadKey, running, load]);

  return { outline, loadOf: (path: TreePath): Load<Node> | undefined => loads.get(keyOf(path)) };
}
