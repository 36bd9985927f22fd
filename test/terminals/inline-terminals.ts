// Real terminals for an inline app that runs in the test's own process.
import { execFileSync } from 'node:child_process';
import { closeSync, constants, openSync, writeSync } from 'node:fs';
import { PassThrough, Writable } from 'node:stream';
import { ReadStream } from 'node:tty';
import xterm from '@xterm/headless';
import { cleanEnv, until } from '../support/pty.js';

/** Terminals give `write`, `resize`, `type`, and `read`, which resolves to the scrollback and the window's rows. */
export function inXterm({ columns, rows }, options = {}) {
  const terminal = new xterm.Terminal({ cols: columns, rows, allowProposedApi: true, ...options });
  const stdin = Object.assign(new PassThrough(), { isTTY: true, setRawMode() {} });
  terminal.onData((reply) => stdin.write(reply));
  return {
    stdin,
    write: (data) => terminal.write(data),
    resize: (size) => terminal.resize(size.columns, size.rows),
    type: (text) => stdin.write(text),
    async read() {
      await new Promise((resolve) => terminal.write('', resolve));
      const { normal } = terminal.buffer;
      return Array.from({ length: normal.length }, (_, y) => {
        const text = normal.getLine(y).translateToString(false, 0, terminal.cols);
        return normal.getLine(y + 1)?.isWrapped ? `${text}\0` : text.trimEnd();
      });
    },
    close: () => terminal.dispose(),
  };
}

const socket = `tessera-inline-${process.pid}`;
const tmux = (...args) =>
  execFileSync('tmux', ['-u', '-f', '/dev/null', '-L', socket, ...args.map(String)], {
    encoding: 'utf8',
    env: cleanEnv,
  });
let panes = 0;

/** The app runs in this process, on the terminal of a pane whose own program reads nothing. */
export function inTmux({ columns, rows }) {
  const name = `s${panes++}`;
  const start = ['new-session', '-d', '-s', name, '-x', columns, '-y', rows, '-PF', '#{pane_tty}', 'sleep 600'];
  const path = tmux('set', '-s', 'exit-empty', 'off', ';', ...start).trim();
  const open = () => openSync(path, constants.O_RDWR | constants.O_NOCTTY);
  const fd = open();
  const stdin = new ReadStream(open());
  let marks = 0;
  return {
    stdin,
    write: (data) => writeSync(fd, data),
    resize: (size) => tmux('resize-window', '-t', name, '-x', size.columns, '-y', size.rows),
    type: (text) => tmux('send-keys', '-t', name, '-l', text),
    async read() {
      // The title tells when all that came before it has been read.
      writeSync(fd, `\x1b]2;${++marks}\x07`);
      const capture = ['display', '-pt', name, '#{pane_title}', ';', 'capture-pane', '-pJ', '-S', '-', '-t', name];
      let lines: string[] = [];
      await until(() => {
        lines = tmux(...capture).split('\n');
        return lines[0] === String(marks);
      });
      return lines.slice(1, -1).map((line) => line.trimEnd());
    },
    close() {
      stdin.destroy();
      closeSync(fd);
      tmux('kill-session', '-t', name);
    },
  };
}

export const stopTmux = () => panes > 0 && tmux('kill-server');

/** The options of `render` for one of those terminals, and ways to wait for what the app does on it. */
export function connect(terminal, window) {
  let writes = 0;
  let frames = 0;
  const write = (chunk, _encoding, done) => {
    writes++;
    terminal.write(chunk);
    done();
  };
  const stdout = Object.assign(new Writable({ write }), { isTTY: true, ...window });
  return {
    options: { stdout, stdin: terminal.stdin, env: cleanEnv, colorDepth: 'none', onRender: () => frames++ },
    /** What the terminal has, once the app has stopped writing. */
    async settled(app) {
      let lines: string[] = [];
      for (let seen = -1; seen !== writes; ) {
        await app.waitUntilRenderFlush();
        seen = writes;
        lines = await terminal.read();
        await app.waitUntilRenderFlush();
      }
      return lines;
    },
    async resize(size) {
      const before = frames;
      terminal.resize(size);
      Object.assign(stdout, size).emit('resize');
      await until(() => frames > before);
    },
  };
}
