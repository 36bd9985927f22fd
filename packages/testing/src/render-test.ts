import { inspect, types } from 'node:util';
import type { MouseButton, Point } from '@tessera/react';
import type { ReactNode } from 'react';
import { type AccessibleNode, printTree, readTree } from './accessibility-tree.js';
import { encodeKey, encodeMouse, encodePaste, type MouseOptions } from './encode-input.js';
import { matchSnapshot } from './match-snapshot.js';
import { createQueries } from './queries.js';
import { screenshot } from './screenshot.js';
import { Session } from './session.js';
import { styledText } from './styled-text.js';
import { lookOf, toNumbers } from './terminal-colors.js';
import type { MouseAction, Place, RenderTestOptions, TestApp } from './test-app.js';

/** A condition need not change the screen, so it is also checked this often, in milliseconds. */
const RECHECK_INTERVAL = 10;
const DEFAULT_TIMEOUT = 5000;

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

  /** A query's result follows its element, which a press may move or remove, so its cell is read once. */
  function pointOf(place: Place): Point {
    if (place === null || place === undefined)
      throw new TypeError(`A place is a point, a text or an element, not ${place}.`);
    return typeof place === 'string' ? find(place) : { x: place.x, y: place.y };
  }

  /** Sends what a terminal would: nothing unless the app has asked, and no bare motion unless it has asked for that. */
  async function report(
    action: Parameters<typeof encodeMouse>[0],
    place: Place,
    how: MouseOptions = {},
    times = 1,
  ): Promise<void> {
    const { x, y } = pointOf(place);
    if (options.mouse === undefined && emulator.terminal.modes.mouseTrackingMode === 'none') {
      session.runtime?.controls.setMouse(true);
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
      const place = typeof first === 'number' ? { x: first, y: second as number } : pointOf(first);
      for (const action of actions) await report(action, place, typeof second === 'object' ? second : third);
    };

  /** Checks after each frame until something holds or the time is over, and says whether it does. */
  async function poll(holds: () => unknown, timeout = DEFAULT_TIMEOUT): Promise<boolean> {
    const deadline = performance.now() + timeout;
    for (await settle(); !holds(); await settle()) {
      if (performance.now() > deadline) return false;
      await new Promise<void>((resolve) => {
        session.onWrite = resolve;
        setTimeout(resolve, RECHECK_INTERVAL);
      });
    }
    return true;
  }

  async function waitFor(condition: string | RegExp | (() => unknown), timeout = DEFAULT_TIMEOUT): Promise<void> {
    let holds: () => unknown;
    if (typeof condition === 'string') holds = () => text().includes(condition);
    else if (types.isRegExp(condition)) holds = () => text().search(condition) >= 0;
    else if (typeof condition === 'function') holds = condition;
    else throw new TypeError(`waitFor takes a text, a RegExp or a function, not ${inspect(condition)}.`);
    if (!(await poll(holds, timeout)))
      throw new Error(`Waited ${timeout} ms for ${condition}. The screen shows:\n${text()}`);
  }

  const nodes = (): AccessibleNode[] => (session.runtime ? readTree(session.runtime, emulator.cursor().y) : []);
  const snapshot: TestApp['snapshot'] = ({ styles } = {}) => (styles ? styledText(emulator.screen()) : text());

  return {
    ...createQueries({ nodes, text, poll }),
    tree: () => printTree(nodes()),
    snapshot,
    matchSnapshot: (name, how) => matchSnapshot(name, snapshot(how)),

    async press(...keys) {
      for (const key of keys) await session.send(encodeKey(key));
    },
    // Several lines in one read would be a paste, so each Enter is a read of its own.
    type: (typed) => session.send(...typed.replace(/\r?\n/g, '\r').split(/(\r)/)),
    paste: (pasted) => session.send(encodePaste(pasted, emulator.terminal.modes.bracketedPasteMode)),
    send: (input) => session.send(input),
    click: mouseAction('down', 'up'),
    doubleClick: mouseAction('down', 'up', 'down', 'up'),
    mouseDown: mouseAction('down'),
    mouseUp: mouseAction('up'),
    mouseMove: mouseAction('move'),
    async drag(from, to) {
      const end = pointOf(to);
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
    setColorScheme(scheme, colors) {
      emulator.colors = colors;
      emulator.colorScheme = scheme;
      session.runtime?.window.colors.assume(toNumbers(emulator.reported));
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
    screenshot: () => screenshot(emulator.cells(), emulator.cursor(), lookOf(emulator.colorScheme, emulator.colors)),
    title: () => emulator.title,
    clipboard: () => emulator.clipboard,
    writes: () => [...session.writes],
    pendingTimers: () => clock.pendingTimers,
  };
}
