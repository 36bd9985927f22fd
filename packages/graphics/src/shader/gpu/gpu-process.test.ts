import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { needs } from '../../../../../test/support/needs.js';

// The driver's warnings and the way a process ends can only be seen from outside it.
const PROGRAM = `
import { subscribe } from 'node:diagnostics_channel';
import { Shader } from 'tessera-tui/graphics';
import { render } from 'tessera-tui';

const shader = '@fragment fn main() -> @location(0) vec4f { return vec4f(uniforms.level); }';
const view = (level, characters) => <Shader shader={shader} uniforms={{ level }} characters={characters} height={2} />;
let child;
subscribe('child_process', (message) => (child = message.process));
let isDone = false;
const app = render(view(1, () => {
  if (!isDone) setImmediate(() => {
    if (process.argv[2] === 'crash') process.kill(child.pid, 'SIGKILL'), app.rerender(view(0.9, '#'));
    if (process.argv[2] === 'exit') console.log('pid ' + child.pid), app.rerender(view(0.9, '#')), process.exit(0);
  });
  isDone = true;
  return '#';
}), { interactive: process.argv[2] !== undefined });
`;

const folder = mkdtempSync(join(tmpdir(), 'tessera-gpu-'));
const [full, bare] = ['full', 'bare'].map((name) => join(folder, name, 'app.mjs'));

beforeAll(async () => {
  for (const outfile of [full, bare])
    await build({
      stdin: { contents: PROGRAM, loader: 'tsx', resolveDir: process.cwd() },
      outfile,
      bundle: true,
      platform: 'node',
      format: 'esm',
      jsx: 'automatic',
      // Without the workspace's paths, this bundles the built package, as a user would.
      tsconfigRaw: {},
      minifySyntax: true,
      external: ['three', 'webgpu', 'sharp', 'figlet'],
      banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
      logLevel: 'error',
    });
  symlinkSync(join(process.cwd(), 'node_modules'), join(folder, 'full/node_modules'));
});
afterAll(() => rmSync(folder, { recursive: true }));

function run(args: string[], env: NodeJS.ProcessEnv = {}): string {
  const options = { encoding: 'utf8', timeout: 40_000, env: { ...process.env, NODE_PATH: '', ...env } } as const;
  const { stdout, stderr, status } = spawnSync(process.execPath, args, options);
  expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
  return stdout;
}

test('a program draws its shader, prints nothing else, and ends by itself', () => {
  needs('EGL or a GPU');
  expect(run([full])).toBe(`${'#'.repeat(80)}\n`.repeat(2));
});

test('without the package, it names the command that installs it', () => {
  expect(run([bare])).toContain('npm install webgpu');
});

test('without a driver, it says what to install', () => {
  needs('Linux');
  const env = { __EGL_VENDOR_LIBRARY_FILENAMES: '/dev/null', VK_ICD_FILENAMES: '/dev/null' };
  expect(run([full], env)).toContain('No WebGPU adapter was found');
});

test('a crash of the driver is an error of the widget alone', () => {
  needs('Linux', 'EGL or a GPU');
  expect(run([full, 'crash'])).toContain('The GPU process ended');
});

test('the GPU process does not outlive an app that exits in mid-frame', async () => {
  needs('Linux', 'EGL or a GPU');
  const pid = /pid (\d+)/.exec(run([full, 'exit']))?.[1];
  expect(pid).toBeDefined();
  const isRunning = (): boolean => {
    try {
      return !/^State:\s+Z/m.test(readFileSync(`/proc/${pid}/status`, 'utf8'));
    } catch {
      return false;
    }
  };
  const deadline = performance.now() + 10_000;
  while (isRunning() && performance.now() < deadline) await new Promise(setImmediate);
  expect(isRunning()).toBe(false);
});
