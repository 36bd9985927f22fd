import { Stream } from 'node:stream';
import type { ReactNode } from 'react';
import { InkApp } from './app/ink-app.js';
import type { Instance, RenderOptions } from './app/options.js';
import { decideSettings } from './app/settings.js';
import { announceMount } from './core.js';

const apps = new WeakMap<NodeJS.WritableStream, InkApp>();

/** Mounts an app, as Ink's `render` does. The second argument may also be just the stream to draw on. */
export function render(element: ReactNode, options: RenderOptions | NodeJS.WritableStream = {}): Instance {
  const settings = decideSettings((options instanceof Stream ? { stdout: options } : options) as RenderOptions);
  const mount = announceMount(element, settings.stdout, options instanceof Stream ? {} : options);
  let app = apps.get(settings.stdout);
  if (app === undefined || app.hasLeft()) {
    app = new InkApp(settings);
    apps.set(settings.stdout, app);
  } else if (!mount.onInstance) {
    // Only a tool that reloads the app does this on purpose.
    process.stderr.write(
      'Warning: render() was called again for the same stdout, so the element goes to the app that is there. Call unmount() first.\n',
    );
  }
  const instance = { ...app.instance };
  instance.rerender(mount.element);
  return (mount.onInstance?.(instance as never) as Instance | undefined) ?? instance;
}
