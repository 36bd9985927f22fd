import type { Instance } from 'tessera-tui';
import { internal as kit } from 'tessera-tui/testing';

/** Presses the keys of a story's parameters, each once the app has drawn what came before. */
export async function pressKeys(app: Instance, keys: readonly string[], send: (input: string) => void): Promise<void> {
  for (const key of keys) {
    await app.waitUntilRenderFlush();
    send(kit.encodeKey(key));
  }
}
