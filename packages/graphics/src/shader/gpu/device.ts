import { type Channel, connect } from './gpu-process.js';
import type { DeviceInfo } from './protocol.js';
import { Recorder, RemoteObject } from './remote-object.js';

const FACTORY_METHODS = `createView createSampler createShaderModule createBindGroup createBindGroupLayout getBindGroupLayout
  createPipelineLayout createRenderPipeline createComputePipeline createQuerySet createCommandEncoder beginRenderPass
  beginComputePass finish`;
const COMMANDS = `destroy pushErrorScope submit writeTexture end setPipeline setBindGroup setVertexBuffer setIndexBuffer
  setViewport setScissorRect setBlendConstant setStencilReference draw drawIndexed drawIndirect drawIndexedIndirect
  dispatchWorkgroups dispatchWorkgroupsIndirect executeBundles beginOcclusionQuery endOcclusionQuery resolveQuerySet
  clearBuffer copyBufferToBuffer copyBufferToTexture copyTextureToBuffer copyTextureToTexture`;

/** What a compiler says about a shader. Lines and columns count from 1. */
export interface CompilationMessage {
  readonly type: string;
  readonly message: string;
  readonly lineNum: number;
  readonly linePos: number;
}

/** Any WebGPU object. The methods that only pass their arguments on are added by `defineMethods`. */
export class GpuObject extends RemoteObject {
  /** Calls a method that makes an object. */
  create(method: string, ...args: unknown[]): GpuObject {
    return this.make(new GpuObject(this.recorder), method, ...args);
  }

  /** It never rejects, as three.js does not expect that. */
  getCompilationInfo(): Promise<{ messages: CompilationMessage[] }> {
    return this.ask<{ messages: CompilationMessage[] }>('getCompilationInfo').catch(() => ({ messages: [] }));
  }
}

function defineMethods(): void {
  const define = (names: string, how: 'create' | 'call'): void => {
    for (const name of names.split(/\s+/))
      Reflect.set(GpuObject.prototype, name, function (this: GpuObject, ...args: unknown[]) {
        return this[how](name, ...args);
      });
  };
  define(FACTORY_METHODS, 'create');
  define(COMMANDS, 'call');
}

export class GpuBundleEncoder extends GpuObject {}

interface BufferDescriptor {
  readonly size: number;
  readonly usage: number;
  readonly mappedAtCreation?: boolean;
}

/** A buffer, which is mapped by copying it whole: to the GPU when it is new, and from it afterwards. */
export class GpuBuffer extends GpuObject {
  readonly size: number;
  readonly usage: number;
  #mapped: ArrayBuffer | undefined;
  #isNew: boolean;

  constructor(recorder: Recorder, { size, usage, mappedAtCreation = false }: BufferDescriptor) {
    super(recorder);
    this.size = size;
    this.usage = usage;
    this.#isNew = mappedAtCreation;
  }

  read(): Promise<Uint8Array> {
    return this.ask('read');
  }

  async mapAsync(): Promise<void> {
    this.#mapped = new Uint8Array(await this.read()).buffer;
  }

  getMappedRange(offset = 0, size = this.size - offset): ArrayBuffer {
    this.#mapped ??= new ArrayBuffer(this.size);
    return size === this.size ? this.#mapped : this.#mapped.slice(offset, offset + size);
  }

  unmap(): void {
    if (this.#isNew) this.call('fill', this.getMappedRange());
    this.#mapped = undefined;
    this.#isNew = false;
  }
}

class GpuQueue extends GpuObject {
  /** Only the part that is written is copied. */
  writeBuffer(buffer: GpuBuffer, at: number, data: ArrayBuffer | Uint8Array | Float32Array, from = 0, size?: number) {
    const items = ArrayBuffer.isView(data) ? data : new Uint8Array(data);
    this.call('writeBuffer', buffer, at, items.subarray(from, size === undefined ? undefined : from + size));
  }
}

interface TextureDescriptor {
  readonly size: { readonly width: number; readonly height: number };
  readonly format: string;
  readonly usage: number;
}

/** A `GPUDevice`, as far as shaders and three.js use one. */
export class GpuDevice extends GpuObject {
  readonly queue: GpuQueue;
  readonly features: ReadonlySet<string>;
  readonly limits: DeviceInfo['limits'];
  readonly flags: DeviceInfo['flags'];
  /** A loss shows as the failure of the next read. */
  readonly lost: Promise<never> = new Promise(() => {});

  constructor(channel: Channel, { features, limits, flags }: DeviceInfo) {
    super(new Recorder(channel), 1);
    this.queue = new GpuQueue(this.recorder, 2);
    this.features = new Set(features);
    this.limits = limits;
    this.flags = flags;
  }

  createBuffer(descriptor: BufferDescriptor): GpuBuffer {
    return this.make(new GpuBuffer(this.recorder, descriptor), 'createBuffer', descriptor);
  }

  createTexture(descriptor: TextureDescriptor): GpuObject {
    const texture = this.create('createTexture', descriptor);
    const defaults = { depthOrArrayLayers: 1, mipLevelCount: 1, sampleCount: 1, dimension: '2d' };
    return Object.assign(texture, defaults, descriptor, descriptor.size);
  }

  createRenderBundleEncoder(descriptor: object): GpuBundleEncoder {
    return this.make(new GpuBundleEncoder(this.recorder), 'createRenderBundleEncoder', descriptor);
  }

  /** It never rejects, as three.js does not expect that. */
  popErrorScope(): Promise<{ message: string } | null> {
    return this.ask<{ message: string } | null>('popErrorScope').catch((error: Error) => error);
  }
}

/** Opens a device, which is closed when `signal` aborts. `purpose` names the widget in errors. */
export async function openDevice(purpose: string, signal: AbortSignal): Promise<GpuDevice> {
  signal.throwIfAborted();
  const channel = await connect(purpose);
  if (signal.aborted) channel.close();
  else signal.addEventListener('abort', channel.close);
  defineMethods();
  return new GpuDevice(channel, (await channel.request([[0, 'open', [], 0]])) as DeviceInfo);
}
