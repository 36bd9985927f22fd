/** Stands for a WebGPU object of the other process, anywhere in the arguments of a call. */
export interface Reference {
  readonly $: number;
}

/**
 * A call of a WebGPU method, whose result is kept under the number `keepAs` unless that is 0. The target 0 is the
 * process itself, which can `open` and `close` a device.
 */
export type Call = readonly [target: number, method: string, args: unknown[], keepAs: number];

/** Calls for one device. The result of the last is awaited, and is the answer. */
export interface Request {
  readonly id: number;
  readonly device: number;
  readonly calls: readonly Call[];
}

export interface Answer {
  readonly id: number;
  readonly value?: unknown;
  readonly error?: string;
}

/** The answer to `open`. */
export interface DeviceInfo {
  readonly features: string[];
  readonly limits: Record<string, number>;
  /** `GPUBufferUsage` and its kind. */
  readonly flags: Record<string, Record<string, number>>;
}
