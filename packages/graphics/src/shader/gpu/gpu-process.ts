import type { ChildProcess } from 'node:child_process';
import { explainImportError } from '@tessera/react';
import { jsRuntime } from '@tessera/support';
import type { Answer, Call, Request } from './protocol.js';
import { serve } from './serve.js';

/** How long the process waits for another user after its last. Starting it anew takes a few tenths of a second. */
const IDLE_TIMEOUT = 2000;

/** The line to one device in the GPU process. */
export interface Channel {
  /** Runs calls, and resolves with the result of the last. Once the channel is closed, it never settles. */
  request(calls: readonly Call[]): Promise<unknown>;
  close(): void;
}

interface Waiter {
  readonly device: number;
  resolve(value: unknown): void;
  reject(error: Error): void;
}

let shared: GpuProcess | undefined;

/**
 * Dawn writes its warnings straight to file descriptor 2, polls on the event loop, and takes the process with it
 * when a driver crashes. So it runs in a child, which serves all devices.
 */
class GpuProcess {
  readonly #child: ChildProcess;
  readonly #waiters = new Map<number, Waiter>();
  readonly #devices = new Set<number>();
  #count = 0;
  #idle: NodeJS.Timeout | undefined;
  #failure: Error | undefined;

  constructor(child: ChildProcess) {
    this.#child = child;
    child.on('message', ({ id, value, error }: Answer) => {
      const waiter = this.#waiters.get(id);
      this.#waiters.delete(id);
      this.#holdWhileWaiting();
      if (error === undefined) waiter?.resolve(value);
      else waiter?.reject(new Error(error));
    });
    child.on('error', (error) => this.#end(error.message));
    child.on('exit', (code, signal) => this.#end(signal ?? `exit code ${code}`));
    this.#holdWhileWaiting();
  }

  connect(): Channel {
    const device = ++this.#count;
    this.#devices.add(device);
    clearTimeout(this.#idle);
    const request: Channel['request'] = (calls) =>
      new Promise((resolve, reject) => {
        if (!this.#devices.has(device)) return;
        if (this.#failure) return reject(this.#failure);
        const id = ++this.#count;
        this.#child.send({ id, device, calls } satisfies Request);
        this.#waiters.set(id, { device, resolve, reject });
        this.#holdWhileWaiting();
      });
    return { request, close: () => this.#close(device) };
  }

  #close(device: number): void {
    if (!this.#devices.delete(device) || this.#failure) return;
    this.#child.send({ id: 0, device, calls: [[0, 'close', [], 0]] } satisfies Request);
    for (const [id, waiter] of this.#waiters) if (waiter.device === device) this.#waiters.delete(id);
    this.#holdWhileWaiting();
    if (this.#devices.size === 0) this.#idle = setTimeout(() => this.#end('idle'), IDLE_TIMEOUT).unref();
  }

  /** Only an answer that somebody waits for keeps the app's process alive. */
  #holdWhileWaiting(): void {
    const method = this.#waiters.size > 0 ? 'ref' : 'unref';
    this.#child[method]();
    // Bun's channel has no such methods.
    this.#child.channel?.[method]?.();
  }

  #end(reason: string): void {
    if (shared === this) shared = undefined;
    this.#failure ??= new Error(`The GPU process ended (${reason}).`);
    this.#child.kill('SIGKILL');
    for (const waiter of this.#waiters.values()) waiter.reject(this.#failure);
    this.#waiters.clear();
  }
}

/** Opens a line to the GPU process, which it starts if need be. `purpose` names the widget in errors. */
export async function connect(purpose: string): Promise<Channel> {
  const [{ spawn }, { createRequire }, { pathToFileURL }] = await Promise.all([
    import('node:child_process'),
    import('node:module'),
    import('node:url'),
  ]);
  const find = async (): Promise<string> => createRequire(import.meta.url).resolve('webgpu');
  const path = await find().catch(explainImportError({ name: 'webgpu', neededBy: purpose }));
  // Deno takes `-e` too, but that code cannot import.
  const evaluate = jsRuntime().name === 'deno' ? 'eval' : '-e';
  shared ??= new GpuProcess(
    spawn(process.execPath, [evaluate, `(${serve})(import(${JSON.stringify(pathToFileURL(path).href)}))`], {
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      serialization: 'advanced',
      env: { EGL_PLATFORM: 'surfaceless', ...process.env, NODE_OPTIONS: '' },
      windowsHide: true,
    }),
  );
  return shared.connect();
}
