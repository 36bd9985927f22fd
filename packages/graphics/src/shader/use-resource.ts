import { useLayoutEffect, useRef, useState } from 'react';

/**
 * Gives a function that opens something, such as a GPU device, on its first call, and then keeps returning it. The
 * signal aborts when the component is unmounted or hidden.
 */
export function useResource<Resource>(open: (signal: AbortSignal) => Resource): () => Resource {
  const held = useRef<{ controller: AbortController; resource: Resource }>(undefined);
  useLayoutEffect(
    () => () => {
      held.current?.controller.abort();
      held.current = undefined;
    },
    [],
  );
  const [get] = useState(() => (): Resource => {
    if (held.current === undefined) {
      const controller = new AbortController();
      held.current = { controller, resource: open(controller.signal) };
    }
    return held.current.resource;
  });
  return get;
}
