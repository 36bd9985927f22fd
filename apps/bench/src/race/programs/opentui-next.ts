// OpenTUI's newest React binding pins an older core. This puts the newest core below it, which is not a published pair.
import { loadPeer } from './load-peer.js';

interface PluginBuilder {
  module(name: string, load: () => { exports: object; loader: 'object' }): void;
}

declare const Bun: { plugin(plugin: { name: string; setup(build: PluginBuilder): void }): void };

const core = await loadPeer<object>('opentui-next');
Bun.plugin({
  name: 'newest-core',
  setup: (build) => build.module('@opentui/core', () => ({ exports: core, loader: 'object' })),
});
await import('./opentui.js');
