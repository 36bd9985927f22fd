import { loadYoga } from 'yoga-layout/load';

const readDataUrl = async (url: string): Promise<{ ok: boolean; arrayBuffer(): Buffer }> => ({
  ok: true,
  arrayBuffer: () => Buffer.from(url.slice(url.indexOf(',') + 1), 'base64'),
});

// Yoga reads its WebAssembly from a data URL with `fetch`, which loads Node's whole HTTP client: about 50 ms and 10 MB.
// It calls `fetch` before it first yields, so no other code can see the stand-in.
function loadWithoutHttp(): ReturnType<typeof loadYoga> {
  const descriptor = Object.getOwnPropertyDescriptor(globalThis, 'fetch');
  if (!descriptor?.configurable) return loadYoga();
  Object.defineProperty(globalThis, 'fetch', { value: readDataUrl, configurable: true });
  try {
    return loadYoga();
  } finally {
    Object.defineProperty(globalThis, 'fetch', descriptor);
  }
}

export const Yoga = await loadWithoutHttp();
