import type { ReactNode } from 'react';
import { App } from './app/app.js';
import { mountChannel } from './app/diagnostics.js';
import type { Instance } from './app/instance.js';
import { type RenderOptions, resolveSettings } from './app/options.js';

/** Two apps cannot share a screen, so a second `render` on a stream goes to the app that is there. */
const apps = new WeakMap<NodeJS.WritableStream, App>();

interface Mount {
  element: ReactNode;
  readonly stdout: unknown;
  readonly options?: object;
  onInstance?: (instance: Instance) => Instance;
}

/** Lets tools such as `tessera dev` replace the element that is about to be mounted. */
export function announceMount(element: ReactNode, stdout: unknown, options?: object): Mount {
  const mount: Mount = { element, stdout, options };
  mountChannel.publish(mount);
  return mount;
}

/** Mounts an app and draws its first frame. The second argument may also be just the stream to draw on. */
export function render(element: ReactNode, options: RenderOptions | NodeJS.WritableStream = {}): Instance {
  const settings = resolveSettings('write' in options ? { stdout: options } : options);
  const mount = announceMount(element, settings.stdout, 'write' in options ? {} : options);
  let app = apps.get(settings.stdout);
  app?.shutdown.finishNow();
  if (app === undefined || app.shutdown.hasBegun) {
    app = new App(settings);
    apps.set(settings.stdout, app);
  } else if (!('write' in options)) app.changeOptions(options);
  const instance = { ...app.instance };
  instance.rerender(mount.element);
  return mount.onInstance?.(instance) ?? instance;
}
