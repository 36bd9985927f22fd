import { subscribe } from 'node:diagnostics_channel';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ReactNode } from 'react';
import { type Instance, kittyModifiers, render } from 'tessera-tui';
import { contentOf } from '../loader/files.js';
import { HotModules } from '../loader/hot-modules.js';
import { DevSession } from './session.js';
import { DevShell } from './shell.js';
import type { Supervisor } from './supervisor.js';

interface Mount {
  element: ReactNode;
  stdout: { fd?: number };
  options?: object;
  onInstance?: (instance: Instance) => Instance;
}

interface ErrorOffer {
  error: unknown;
  stdout: { fd?: number };
  isTaken: boolean;
}

/** The options of `render` as text, but for streams and functions. */
const describeOptions = (options: object = {}): string =>
  JSON.stringify(options, (key, value) =>
    key === '' || value?.constructor === Object || Array.isArray(value) || Object(value) !== value ? value : null,
  );

/** The `package.json` that a file belongs to, which changes when a dependency is installed. */
function manifestOf(path: string): string | undefined {
  const folder = dirname(path);
  const manifest = join(folder, 'package.json');
  if (contentOf(manifest) !== undefined) return manifest;
  return folder === path ? undefined : manifestOf(folder);
}

/** Sets up Fast Refresh, the overlay and the inspector for a program. The result starts it. */
export function prepareApp(url: string, supervisor: Supervisor): () => Promise<unknown> {
  const session = new DevSession(supervisor.reason && `Restarted, as ${supervisor.reason}.`);
  let shown: { instance: Instance; options: string } | undefined;
  /** Shows an error while the program has not got as far as rendering. */
  let standIn: Instance | undefined;
  let isStandingIn = false;
  let isShown = false;
  let mounts = 0;

  const onRestart = (reason: string): never => {
    if (isShown) shown?.instance.clear();
    return supervisor.restart(reason);
  };
  const onReload = (error: unknown): void => {
    restartIfTaken(error);
    session.loaded(error);
    if (error === undefined || isShown) return;
    isStandingIn = true;
    standIn = render(null);
    isStandingIn = false;
  };
  const modules = new HotModules({
    onReload,
    onRestart,
    onNoMount: () => isShown && !standIn && onRestart('the new code has not called render'),
  });
  const manifest = manifestOf(fileURLToPath(url));
  if (manifest) modules.restartOnChange(manifest);

  function restartIfTaken(error: unknown): void {
    if (Object(error).code === 'EADDRINUSE' && !modules.isFirstLoad)
      onRestart('the old code still listens on its address');
  }

  const showError = (error: unknown): void => session.threw(error);
  process.on('uncaughtExceptionMonitor', (error) => {
    restartIfTaken(error);
    if (!isShown || process.listenerCount('uncaughtException') > 0) return;
    // A listener that stayed would tell the program, and Tessera, that every error is taken care of.
    process.once('uncaughtException', showError);
  });
  // A handler that throws at every key must not keep Ctrl+C from ending the app.
  let isInterrupt = false;
  subscribe('tessera:event', (event) => {
    const { name, modifiers } = event as { name?: string; modifiers?: number };
    isInterrupt = name === 'c' && modifiers === kittyModifiers.ctrl;
  });
  subscribe('tessera:handler-error', (message) => {
    const offer = message as ErrorOffer;
    if (offer.stdout.fd === undefined) return;
    offer.isTaken = true;
    if (isInterrupt) shown?.instance.unmount();
    else showError(offer.error);
  });

  subscribe('tessera:stray-node', () => {
    if (!modules.isFirstLoad) setImmediate(onRestart, 'React could not apply the change');
  });

  subscribe('tessera:mount', (message) => {
    const mount = message as Mount;
    if (mount.stdout.fd === undefined) return;
    const options = describeOptions(mount.options);
    if (!isStandingIn) {
      // A running app cannot take most of them, nor go back to a default.
      if (isShown && !standIn && modules.isMountOutdated && options !== shown?.options)
        onRestart('the options of render have changed');
      standIn?.clear();
      standIn?.unmount();
      standIn = undefined;
      modules.mounted();
      session.loaded(undefined);
    }
    const own = ++mounts;
    const wrap = (element: ReactNode): ReactNode => <DevShell session={session}>{element}</DevShell>;
    isShown = true;
    mount.element = wrap(mount.element);
    mount.onInstance = (instance) => {
      shown = { instance, options };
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

  if (session.notice) console.error(`tessera: ${session.notice}`);
  session.captureConsole();
  return () => modules.load(url).catch(onReload);
}
