import { EventEmitter } from 'node:events';
import type { SuspendTerminal } from '@tessera/react';
import { createElement, type ReactNode } from 'react';
import { type FullStdinProps, type Session, SessionContext } from './app/session.js';
import { App, layOut, resolveSettings, type Screen, type TreeNode } from './core.js';
import { InkRules } from './elements/rules.js';
import { chalkDepth, paintedWithCodes } from './output/lines.js';
import { STRING } from './text/coded-text.js';

/** The options of `renderToString`. */
export interface RenderToStringOptions {
  /** The width to lay out in. @default 80 */
  columns?: number;
}

const nothing = (): void => {};
const resolved = async (): Promise<void> => {};

/** Hooks have something to give, but it does nothing. */
function inertSession(): Session {
  let stdin: FullStdinProps | undefined;
  const suspendTerminal = async (callback?: () => unknown): Promise<unknown> =>
    callback ? void (await callback()) : { resume: resolved, [Symbol.asyncDispose]: resolved };
  return {
    controls: { exit: nothing, waitUntilRenderFlush: resolved, suspendTerminal: suspendTerminal as SuspendTerminal },
    stdin: () =>
      (stdin ??= {
        stdin: process.stdin,
        setRawMode: nothing,
        setBracketedPasteMode: nothing,
        isRawModeSupported: false,
        internal_exitOnCtrlC: true,
        internal_eventEmitter: new EventEmitter(),
      }),
    stdout: { stdout: process.stdout, write: nothing },
    stderr: { stderr: process.stderr, write: nothing },
    strings: { cursor: undefined, layoutListeners: new Set() },
    urgent: nothing,
  };
}

/** The first frame of an element, after its `Static` output, as Ink gives it. An error in rendering is thrown. */
export function renderToString(element: ReactNode, options?: RenderToStringOptions): string {
  const rules = new InkRules(STRING);
  const finished: string[][] = [];
  const finish = (sheet: TreeNode): void => void finished.push(paintedWithCodes.finished(sheet));
  const screen: Screen = {
    open: nothing,
    draw: nothing,
    commit: finish,
    print: nothing,
    resize: nothing,
    clear: nothing,
    close: nothing,
  };
  const silence = Object.assign(new EventEmitter(), { write: nothing }) as never;
  const streams = { stdout: silence, stdin: silence, stderr: silence };
  const app: App = new App({
    ...resolveSettings({ ...streams, debug: true, env: {}, colorDepth: chalkDepth() }),
    policies: {
      rules,
      isLenient: true,
      adaptScreen: () => screen,
      committed: () => rules.finished.take(app.tree, finish, () => finished.splice(0)),
    },
  });
  const { tree, shutdown, parts } = app;
  tree.resize({ ...tree.size, columns: options?.columns ?? 80 });
  parts.runtime.size.set(tree.size);
  let lines: string[] = [];
  try {
    app.instance.rerender(createElement(SessionContext, { value: inertSession() }, element));
    if (!shutdown.hasBegun) layOut(tree);
    if (!shutdown.hasBegun) lines = [...finished.flat(), ...paintedWithCodes.frame(tree)];
  } finally {
    parts.updates.root.render(null);
    shutdown.exit();
    shutdown.finishNow();
  }
  if (shutdown.crash) throw shutdown.crash.value;
  return lines.join('\n');
}
