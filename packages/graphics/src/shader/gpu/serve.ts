import type { Answer, Call, DeviceInfo, Reference, Request } from './protocol.js';

type Native = Record<string, (...args: unknown[]) => unknown>;

interface Adapter {
  readonly features: Set<string>;
  requestDevice(descriptor: object): Promise<Native & Omit<DeviceInfo, 'flags'>>;
}

interface Dawn {
  readonly globals: Record<string, object>;
  create(options: string[]): { requestAdapter(options: object): Promise<Adapter | null> };
}

/**
 * The whole program of the GPU process. It gets there as source text, which survives any bundler, so it must use
 * nothing from outside its own body.
 */
export function serve(loading: Promise<Dawn>): void {
  const devices = new Map<number, { objects: Map<number, unknown>; error?: string }>();
  const instances: ReturnType<Dawn['create']>[] = [];
  loading.catch(() => {});
  // Drivers can hang or crash while they shut down, and there is nothing to save.
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
  // Ctrl+C reaches the whole process group, and the app may choose to go on.
  process.on('SIGINT', () => {});

  async function findAdapter(dawn: Dawn): Promise<Adapter> {
    // Mesa's software renderer is only found when OpenGL ES is asked for by name.
    for (const [index, options] of [[], ['backend=opengles']].entries()) {
      instances[index] ??= dawn.create(options);
      const adapter = await instances[index].requestAdapter({ featureLevel: 'compatibility' }).catch(() => null);
      if (adapter) return adapter;
    }
    throw new Error(
      'No WebGPU adapter was found. Without a GPU, Debian and Ubuntu can draw in software: ' +
        'apt install libegl1 libegl-mesa0 libgles2 libgl1-mesa-dri',
    );
  }

  function plain(source: object): Record<string, number> {
    const result: Record<string, number> = {};
    for (const key in source) result[key] = Number(Reflect.get(source, key));
    return result;
  }

  async function open(id: number): Promise<DeviceInfo> {
    const dawn = await loading.catch((cause: Error) => {
      throw new Error(`The package webgpu failed to load: ${cause.message.split('\n')[0]}`);
    });
    const adapter = await findAdapter(dawn);
    const device = await adapter.requestDevice({ requiredFeatures: [...adapter.features] });
    const state: { objects: Map<number, unknown>; error?: string } = { objects: new Map() };
    state.objects.set(1, device).set(2, device.queue);
    device.addEventListener('uncapturederror', (event: { error: Error }) => {
      state.error ??= event.error.message;
    });
    devices.set(id, state);
    const names = ['GPUBufferUsage', 'GPUTextureUsage', 'GPUMapMode', 'GPUShaderStage', 'GPUColorWrite'];
    const flags = Object.fromEntries(names.map((name) => [name, plain(dawn.globals[name])]));
    return { features: [...device.features], limits: plain(device.limits), flags };
  }

  function revive(value: unknown, objects: Map<number, unknown>): unknown {
    if (typeof value !== 'object' || value === null) return value;
    // Node makes these views into its message, and Dawn does not respect every view's offset.
    if (ArrayBuffer.isView(value)) return (value as Uint8Array).slice();
    if ('$' in value) return objects.get((value as Reference).$);
    for (const [key, item] of Object.entries(value)) Reflect.set(value, key, revive(item, objects));
    return value;
  }

  function run([id, method, encoded, keepAs]: Call, objects: Map<number, unknown>): unknown {
    const target = objects.get(id) as Native;
    const args = revive(encoded, objects) as unknown[];
    if (method === 'forget') return objects.delete(id);
    if (method === 'fill') {
      new Uint8Array(target.getMappedRange() as ArrayBuffer).set(args[0] as Uint8Array);
      return target.unmap();
    }
    if (method === 'read')
      return (target.mapAsync(1) as Promise<void>).then(() => {
        const bytes = new Uint8Array(target.getMappedRange() as ArrayBuffer).slice();
        target.unmap();
        return bytes;
      });
    const result = target[method](...args);
    if (keepAs) objects.set(keepAs, result);
    // These are spent, and there are several in each frame.
    if (method === 'end' || method === 'finish' || method === 'destroy') objects.delete(id);
    if (method === 'popErrorScope')
      return (result as Promise<Error | null>).then((error) => error && { message: error.message });
    if (method === 'getCompilationInfo')
      return (result as Promise<{ messages: Native[] }>).then(({ messages }) => ({
        messages: [...messages].map(({ type, message, lineNum, linePos }) => ({ type, message, lineNum, linePos })),
      }));
    return undefined;
  }

  async function answer({ device, calls }: Request): Promise<unknown> {
    if (calls[0][1] === 'open') return open(device);
    const state = devices.get(device);
    if (state === undefined) return undefined;
    if (calls[0][1] === 'close') {
      devices.delete(device);
      return (state.objects.get(1) as Native).destroy();
    }
    const value = await calls.map((call) => run(call, state.objects)).at(-1);
    const { error } = state;
    if (error === undefined || calls.at(-1)?.[1] !== 'read') return value;
    state.error = undefined;
    throw new Error(error.split('\n')[0]);
  }

  let opened: Promise<unknown> = Promise.resolve();
  process.on('message', (request: Request) => {
    const send = (result: Omit<Answer, 'id'>): unknown => process.send?.({ id: request.id, ...result });
    const respond = (): Promise<unknown> =>
      answer(request).then(
        (value) => send({ value }),
        (error: Error) => send({ error: error.message }),
      );
    // A device may be closed before it has opened.
    if (request.calls[0][0] === 0) opened = opened.then(respond);
    else respond();
  });
}
