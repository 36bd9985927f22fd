import type { Rect } from '@tessera/react';
import { createFrame, type RgbaFrame } from '../pixels/rgba-frame.js';
import { type GpuBuffer, type GpuDevice, type GpuObject, openDevice } from './gpu/device.js';
import { declareUniforms, formatCompileError, packUniforms, type ShaderUniforms, VERTEX_SHADER } from './wgsl.js';

export interface WgslJob {
  readonly source: string;
  readonly entryPoint: string | undefined;
  readonly uniforms: ShaderUniforms;
  readonly rect: Rect;
}

interface Program {
  readonly pipeline: GpuObject;
  readonly bindings: GpuObject;
  /** Time, rect and uniforms. */
  readonly buffers: readonly GpuBuffer[];
}

interface Target {
  readonly size: { readonly width: number; readonly height: number };
  readonly bytesPerRow: number;
  readonly texture: GpuObject;
  readonly view: GpuObject;
  readonly buffer: GpuBuffer;
}

const format = 'rgba8unorm';

async function compile(device: GpuDevice, code: string, { source, entryPoint, uniforms }: WgslJob): Promise<Program> {
  const { GPUBufferUsage, GPUShaderStage } = device.flags;
  const usage = GPUBufferUsage.UNIFORM | GPUBufferUsage.COPY_DST;
  const buffers = [16, 16, packUniforms(uniforms).byteLength].map((size) => device.createBuffer({ size, usage }));
  const layout = device.create('createBindGroupLayout', {
    entries: buffers.map((_, binding) => ({ binding, visibility: GPUShaderStage.FRAGMENT, buffer: {} })),
  });
  device.call('pushErrorScope', 'validation');
  const module = device.create('createShaderModule', { code });
  const pipeline = device.create('createRenderPipeline', {
    layout: device.create('createPipelineLayout', { bindGroupLayouts: [layout] }),
    vertex: { module: device.create('createShaderModule', { code: VERTEX_SHADER }) },
    fragment: { module, entryPoint, targets: [{ format }] },
  });
  const error = await device.popErrorScope();
  if (error) {
    const mistake = (await module.getCompilationInfo()).messages.find(({ type }) => type === 'error');
    throw new Error(mistake ? formatCompileError(source, mistake) : error.message.split('\n')[0]);
  }
  const entries = buffers.map((buffer, binding) => ({ binding, resource: { buffer } }));
  return { pipeline, buffers, bindings: device.create('createBindGroup', { layout, entries }) };
}

function createTarget(device: GpuDevice, { width, height }: Rect): Target {
  const { GPUBufferUsage, GPUTextureUsage } = device.flags;
  const size = { width, height };
  const bytesPerRow = Math.ceil(width / 64) * 256;
  const usage = GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.COPY_SRC;
  const texture = device.createTexture({ size, format, usage });
  const buffer = device.createBuffer({
    size: bytesPerRow * height,
    usage: GPUBufferUsage.COPY_DST | GPUBufferUsage.MAP_READ,
  });
  return { size, bytesPerRow, texture, view: texture.create('createView'), buffer };
}

/** Runs fragment shaders on a device of its own, one frame at a time. It keeps the last pipeline and texture. */
export function createWgslRunner(signal: AbortSignal): (job: WgslJob, time: number) => Promise<RgbaFrame> {
  const opening = openDevice('Shader', signal);
  let compiled: { key: string; program: Promise<Program> } | undefined;
  let target: Target | undefined;

  return async (job, time) => {
    const device = await opening;
    const code = job.source + declareUniforms(job.uniforms);
    const key = `${job.entryPoint} ${code}`;
    if (compiled?.key !== key) compiled = { key, program: compile(device, code, job) };
    const { pipeline, bindings, buffers } = await compiled.program;
    const { x, y, width, height } = job.rect;
    if (target?.size.width !== width || target.size.height !== height) {
      target?.texture.call('destroy');
      target?.buffer.call('destroy');
      target = createTarget(device, job.rect);
    }
    const { size, bytesPerRow, texture, view, buffer } = target;

    const inputs = [
      Float32Array.of(time, time * 10, Math.sin(time), Math.cos(time)),
      Uint32Array.of(Math.max(0, x), Math.max(0, y), width, height),
      packUniforms(job.uniforms),
    ];
    for (const [index, data] of inputs.entries()) device.queue.call('writeBuffer', buffers[index], 0, data);
    const encoder = device.create('createCommandEncoder');
    const pass = encoder.create('beginRenderPass', { colorAttachments: [{ view, loadOp: 'clear', storeOp: 'store' }] });
    pass.call('setPipeline', pipeline);
    pass.call('setBindGroup', 0, bindings);
    pass.call('draw', 3);
    pass.call('end');
    encoder.call('copyTextureToBuffer', { texture }, { buffer, bytesPerRow }, size);
    device.queue.call('submit', [encoder.create('finish')]);

    const padded = await buffer.read();
    const frame = createFrame(width, height);
    for (let row = 0; row < height; row++)
      frame.data.set(padded.subarray(row * bytesPerRow, row * bytesPerRow + width * 4), row * width * 4);
    return frame;
  };
}
