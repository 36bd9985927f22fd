// A real terminal on a virtual display, whose pixels can be read and whose keys can be pressed.
import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { needs } from '../../support/needs.js';
import { cleanEnv, until } from '../../support/pty.js';

const stops: (() => Promise<void>)[] = [];
afterEach(async () => {
  for (const stop of stops.splice(0).reverse()) await stop();
});

function started(child: ChildProcess): ChildProcess {
  const ended = once(child, 'exit');
  stops.push(async () => {
    child.kill();
    await ended;
  });
  return child;
}

/** The rectangle around the pixels that are close to a colour, and their number. Xvfb keeps its screen as an XWD file. */
function findColor(file: string, [red, green, blue]: number[]) {
  const xwd = readFileSync(file);
  const [headerSize, width, height, rowBytes, colors] = [0, 16, 20, 48, 76].map((at) => xwd.readUInt32BE(at));
  const isNear = (at: number, level: number) => Math.abs(xwd[at] - level) < 8;
  let [left, top, right, bottom, count] = [width, height, 0, 0, 0];
  for (let y = 0; y < height; y++) {
    for (let x = 0, at = headerSize + colors * 12 + y * rowBytes; x < width; x++, at += 4) {
      if (!isNear(at, blue) || !isNear(at + 1, green) || !isNear(at + 2, red)) continue;
      [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x + 1), y + 1];
      count++;
    }
  }
  return { x: left, y: top, width: right - left, height: bottom - top, count };
}

/** `argsFor` gets a folder that lasts as long as the test. */
export async function inRealTerminal(terminal: 'xterm' | 'kitty', argsFor: (folder: string) => string[]) {
  needs('Xvfb', 'xdotool', terminal);
  const folder = mkdtempSync(join(tmpdir(), 'tessera-'));
  stops.push(async () => rmSync(folder, { recursive: true, force: true }));
  const screen = ['-screen', '0', '800x500x24', '-fbdir', folder];
  const server = started(
    spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-noreset', ...screen], {
      stdio: ['ignore', 'pipe', 'ignore'],
    }),
  );
  const [display] = await once(server.stdout, 'data');
  const env = { ...cleanEnv, HOME: folder, DISPLAY: `:${Number(display)}`, LIBGL_ALWAYS_SOFTWARE: '1' };
  const run = (command: string, ...args: string[]) =>
    execFileSync(command, args, { env, encoding: 'utf8', timeout: 30_000, stdio: 'pipe' });
  const child = started(spawn(terminal, argsFor(folder), { env, stdio: 'ignore' }));
  const window = run('xdotool', 'search', '--sync', '--onlyvisible', '--pid', `${child.pid}`).trim().split('\n').at(-1);
  run('xdotool', 'windowmove', window, '0', '0', 'windowfocus', window, 'mousemove', '799', '499');
  const find = (color: number[]) => findColor(join(folder, 'Xvfb_screen0'), color);
  return {
    child,
    folder,
    run,
    find,
    press: (...keys: string[]) => run('xdotool', 'key', ...keys),
    resize: (width: number, height: number) => run('xdotool', 'windowsize', window, `${width}`, `${height}`),
    /** Waits until the pixels of a colour are as expected. */
    shows: (color: number[], expected: object) =>
      until(
        () => {
          const found = find(color);
          return Object.entries(expected).every(([name, value]) => found[name] === value);
        },
        () => `${JSON.stringify(expected)}, but found ${JSON.stringify(find(color))}`,
      ),
  };
}
