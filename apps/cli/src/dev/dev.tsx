import { subscribe } from 'node:diagnostics_channel';
import type { ReactNode } from 'react';
import { type Instance, render } from 'tessera-tui';
import { takeProgram } from '../loader/install.js';
import { connectDevTools } from './devtools.js';
import { DevSession } from './session.js';
import { DevShell } from './shell.js';

interface Mount {
  element: ReactNode;
  stdout: { fd?: number };
  onInstance?: (instance: Instance) => Instance;
}

/** `tessera dev`. The result starts the program. */
export async function dev(args: string[]): Promise<() => Promise<unknown>> {
  const wantsDevTools = args[0] === '--devtools';
  const url = takeProgram(args.slice(wantsDevTools ? 1 : 0));
  // Fast Refresh wraps the hook of DevTools, so that has to be there first.
  if (wantsDevTools) await connectDevTools();
  const { HotModules } = await import('../loader/hot-modules.js');
  const session = new DevSession();
  /** Shows an error while the program has not got as far as rendering. */
  let standIn: Instance | undefined;
  let isStandingIn = false;
  let isShown = false;
  let mounts = 0;

  const onReload = (error: unknown): void => {
    session.loaded(error);
    if (error === undefined || isShown) return;
    isStandingIn = true;
    standIn = render(null);
    isStandingIn = false;
  };
  const modules = new HotModules({ onReload });

  subscribe('tessera:mount', (message) => {
    const mount = message as Mount;
    if (mount.stdout.fd === undefined) return;
    if (!isStandingIn) {
      standIn?.clear();
      standIn?.unmount();
      standIn = undefined;
      modules.catchUp();
      session.loaded(undefined);
    }
    const own = ++mounts;
    const wrap = (element: ReactNode): ReactNode => <DevShell session={session}>{element}</DevShell>;
    isShown = true;
    mount.element = wrap(mount.element);
    mount.onInstance = (instance) => {
      const ended = instance.waitUntilExit().finally(() => {
        isShown &&= own !== mounts;
      });
      ended.catch(() => {
        process.exitCode = 1;
      });
      // When the entry file runs again, only its latest run may go on after the app has ended.
      return {
        ...instance,
        rerender: (element) => instance.rerender(wrap(element)),
        waitUntilExit: () => ended.finally(() => own === mounts || new Promise(() => {})),
      };
    };
  });

  session.captureConsole();
  return () => modules.load(url).catch(onReload);
}
