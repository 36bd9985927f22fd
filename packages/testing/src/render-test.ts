import type { MouseButton, Point } from '@tessera/react';
import type { ReactNode } from 'react';
import { encodeKey, encodeMouse, type MouseOptions } from './encode-input.js';
import { screenshot } from './screenshot.js';
import { Session } from './session.js';
import { TERMINAL_COLORS } from './terminal-colors.js';
import type { MouseAction, Place, RenderTestOptions, TestApp } from './test-app.js';

/** A condition need not change the screen, so it is also checked this often, in milliseconds. */
const RECHECK_INTERVAL = 10;

/** Mounts an element in an emulated terminal, with a clock of its own, and resolves once its first frame shows. */
export async function renderTest(element: ReactNode, options: RenderTestOptions = {}): Promise<TestApp> {
  const session = new Session();
  await session.start(element, options);
  const { emulator, instance, clock, stdout } = session;
  const settle = (): Promise<void> => session.settle();
  const text = (): string => emulator.lines().join('\n').trimEnd();
  let held: MouseButton = 'none';

  function find(wanted: string): Point {
    const point = emulator.find(wanted);
    if (point === undefined)
      throw new Error(`The screen does not show ${JSON.stringify(wanted)}. It shows:\n${text()}`);
    return point;
  }

  /** Sends what a terminal would: nothing unless the app has asked, and no bare motion unless it has asked for that. */
  async function report(
    action: Parameters<typeof encodeMouse>[0],
    place: Place,
    how: MouseOptions = {},
    times = 1,
  ): Promise<void> {
    const { x, y } = typeof place === 'string' ? find(place) : place;
    if (options.mouse === undefined && emulator.terminal.modes.mouseTrackingMode === 'none') {
      session.controls?.setMouse(true);
      await settle();
    }
    if (action === 'down' || action === 'up') held = action === 'down' ? (how.button ?? 'left') : 'none';
    const tracking = emulator.terminal.modes.mouseTrackingMode;
    if (tracking === 'none' || (action === 'move' && held === 'none' && tracking !== 'any')) return;
    await session.send(encodeMouse(action, x, y, action === 'move' ? { ...how, button: held } : how).repeat(times));
  }

  const mouseAction =
    (...actions: ('down' | 'up' | 'move')[]): MouseAction =>
    async (first: Place | number, second?: MouseOptions | number, third?: MouseOptions) => {
      const place =
        typeof first === 'number' ? { x: first, y: second as number } : typeof first === 'string' ? find(first) : first;
      for (const action of actions) await report(action, place, typeof second === 'object' ? second : third);
    };

  async function waitFor(condition: string | (() => unknown), timeout = 5000): Promise<void> {
    const holds = typeof condition === 'string' ? () => text().includes(condition) : condition;
    const deadline = performance.now() + timeout;
    for (await settle(); !holds(); await settle()) {
      if (performance.now() > deadline)
        throw new Error(`Waited ${timeout} ms for ${condition}. The screen shows:\n${text()}`);
      await new Promise<void>((resolve) => {
        session.onWrite = resolve;
        setTimeout(resolve, RECHECK_INTERVAL);
      });
    }
  }

  return {
    async press(...keys) {
      for (const key of keys) await session.send(encodeKey(key));
    },
    // Several lines in one read would be a paste, so each Enter is a read of its own.
    type: (typed) => session.send(...typed.replace(/\r?\n/g, '\r').split(/(\r)/)),
    paste(pasted) {
      const body = pasted.replace(/\r?\n/g, '\r');
      return session.send(emulator.terminal.modes.bracketedPasteMode ? `\x1b[200~${body}\x1b[201~` : body);
    },
    send: (input) => session.send(input),
    click: mouseAction('down', 'up'),
    doubleClick: mouseAction('down', 'up', 'down', 'up'),
    mouseDown: mouseAction('down'),
    mouseUp: mouseAction('up'),
    mouseMove: mouseAction('move'),
    async drag(from, to) {
      const end = typeof to === 'string' ? find(to) : to;
      await report('down', from);
      await report('move', end);
      await report('up', end);
    },
    wheel: (place, notches, how) => report(notches < 0 ? 'wheelUp' : 'wheelDown', place, how, Math.abs(notches)),
    resize(columns, rows) {
      emulator.terminal.resize(columns, rows);
      Object.assign(stdout, { columns, rows }).emit('resize');
      return settle();
    },
    setColorScheme(scheme) {
      emulator.colorScheme = scheme;
      return session.send(`\x1b[?997;${scheme === 'dark' ? 1 : 2}n`);
    },
    async advance(milliseconds) {
      await clock.advance(milliseconds, instance.waitUntilRenderFlush);
      await settle();
    },
    rerender(next) {
      instance.rerender(session.wrap(next));
      return settle();
    },
    settle,
    waitFor,
    async unmount() {
      instance.unmount();
      await settle();
    },
    waitUntilExit: () => session.exited.finally(settle),

    lines: () => emulator.lines(),
    text,
    scrollback: () => emulator.scrollback(),
    cell: (x, y) => emulator.cell(x, y),
    cursor: () => emulator.cursor(),
    find,
    screenshot: () => screenshot(emulator.cells(), emulator.cursor(), TERMINAL_COLORS[emulator.colorScheme]),
    title: () => emulator.title,
    clipboard: () => emulator.clipboard,
    writes: () => [...session.writes],
    pendingTimers: () => clock.pendingTimers,
  };
}
