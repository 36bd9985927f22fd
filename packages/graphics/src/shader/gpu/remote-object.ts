import { types } from 'node:util';
import type { Channel } from './gpu-process.js';
import type { Call, Reference } from './protocol.js';

/** Collects the calls on one device, and sends them together when an answer is needed: once a frame. */
export class Recorder {
  readonly #channel: Channel;
  readonly #unused = new FinalizationRegistry<number>((id) => this.record([id, 'forget', [], 0]));
  #calls: Call[] = [];
  /** The device is 1, and its queue 2. */
  #count = 2;

  constructor(channel: Channel) {
    this.#channel = channel;
  }

  record(call: Call): void {
    this.#calls.push(call);
  }

  /** A number for an object, which the other process keeps until this one has been collected. */
  register(object: object): number {
    this.#unused.register(object, ++this.#count);
    return this.#count;
  }

  flush(): Promise<unknown> {
    const calls = this.#calls;
    this.#calls = [];
    return this.#channel.request(calls);
  }
}

/** Copies arguments, as callers reuse their descriptors and arrays as soon as a call returns. */
function encode(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof RemoteObject) return { $: value.id } satisfies Reference;
  if (types.isTypedArray(value)) return value.slice();
  if (types.isAnyArrayBuffer(value)) return new Uint8Array(value).slice();
  if (Array.isArray(value)) return value.map(encode);
  const copy: Record<string, unknown> = {};
  for (const [key, item] of Object.entries(value)) if (item !== undefined) copy[key] = encode(item);
  return copy;
}

/** A WebGPU object that lives in the GPU process. */
export class RemoteObject {
  readonly id: number;
  readonly recorder: Recorder;

  constructor(recorder: Recorder, id?: number) {
    this.recorder = recorder;
    this.id = id ?? recorder.register(this);
  }

  /** Calls a method for its effect. */
  call(method: string, ...args: unknown[]): void {
    this.recorder.record([this.id, method, args.map(encode), 0]);
  }

  /** Calls a method that makes an object, for which `result` stands from then on. */
  make<Result extends RemoteObject>(result: Result, method: string, ...args: unknown[]): Result {
    this.recorder.record([this.id, method, args.map(encode), result.id]);
    return result;
  }

  /** Calls a method that has an answer. */
  ask<Result>(method: string): Promise<Result> {
    this.call(method);
    return this.recorder.flush() as Promise<Result>;
  }
}
