import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import pty from '@lydell/node-pty';
import xterm from '@xterm/headless';
import { transformSync } from 'esbuild';
import { ENDLESS_SCROLLBACK } from '../../packages/testing/src/emulator.js';
import { needsToolsOf } from './needs.js';

export const root = process.cwd();

const PRELUDE = `
import * as React from 'react';
import * as tessera from 'tessera-tui';
const { useEffect, useRef, useState } = React;
const { Box, Static, Text, render, useApp, useInput } = tessera;
`;

/** Writes a program that uses the built package, and returns its path. The common imports are there already. */
export function program(source: string): string {
  const folder = join(root, '.cache/programs');
  const path = join(folder, `${createHash('sha1').update(source).digest('hex')}.mjs`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(path, transformSync(PRELUDE + source, { loader: 'tsx' }).code);
  return path;
}

/** Resolves once a condition holds. */
export async function until(
  condition: () => unknown,
  describe: () => string = () => '',
  timeout = Number(process.env.PATIENCE ?? 30_000),
): Promise<void> {
  for (const deadline = Date.now() + timeout; !condition(); await new Promise((resolve) => setTimeout(resolve, 10))) {
    if (Date.now() > deadline) throw new Error(`Timed out waiting for ${condition}\n${describe()}`);
  }
}

export const cleanEnv = {
  PATH: process.env.PATH,
  HOME: process.env.HOME,
  LANG: 'C.UTF-8',
  TERM: 'xterm-256color',
  PS1: '$ ',
};

const running = new Set<() => void>();
afterEach(() => {
  for (const kill of running) kill();
});

/** Runs a shell command in a real PTY, which an emulator reads and answers. Without bash, the test is skipped. */
export function inPty(command: string, { columns = 60, rows = 12, env = {}, replyDelay = 0, cwd = root } = {}) {
  needsToolsOf(`bash -c ${command}`);
  const terminal = new xterm.Terminal({
    cols: columns || 80,
    rows: rows || 24,
    scrollback: ENDLESS_SCROLLBACK,
    allowProposedApi: true,
  });
  const child = pty.spawn('bash', ['-c', command], { cols: columns, rows, cwd, env: { ...cleanEnv, ...env } });
  const kill = () => {
    running.delete(kill);
    if (!app.status) child.kill('SIGKILL');
  };
  running.add(kill);
  let unparsed = 0;
  child.onData((data) => {
    app.output += data;
    unparsed++;
    terminal.write(data, () => unparsed--);
  });
  child.onExit((status) => {
    app.status = status;
  });
  terminal.onData((reply) => {
    // A slow link is part of the terminal that is being emulated.
    if (replyDelay === 0) child.write(reply);
    else if (Number.isFinite(replyDelay)) setTimeout(() => app.status || child.write(reply), replyDelay);
  });

  const app = {
    child,
    terminal,
    output: '',
    status: undefined as { exitCode: number; signal?: number } | undefined,
    /** The scrollback and the screen. */
    all(): string[] {
      const { active } = terminal.buffer;
      return Array.from({ length: active.length }, (_, y) => active.getLine(y).translateToString(true).trimEnd());
    },
    text: () => app.all().join('\n').trimEnd(),
    write: (text: string) => child.write(text),
    until: (condition: () => unknown, timeout?: number) =>
      until(() => unparsed === 0 && condition(), app.text, timeout),
    shows: (text: string | RegExp, timeout?: number) =>
      app.until(() => (typeof text === 'string' ? app.text().includes(text) : text.test(app.text())), timeout),
    async exit(): Promise<number> {
      await app.until(() => app.status);
      return app.status.signal ? 128 + app.status.signal : app.status.exitCode;
    },
    resize(newColumns: number, newRows: number) {
      terminal.resize(newColumns, newRows);
      child.resize(newColumns, newRows);
    },
  };
  return app;
}

export const node = (path: string): string => `${process.execPath} ${path}`;
