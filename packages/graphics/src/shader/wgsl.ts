import type { CompilationMessage } from './gpu/device.js';

/** Values for a WGSL shader, which reads them as `uniforms.name`: an `f32`, a vector of 2 to 4, or a matrix of 16. */
export type ShaderUniforms = Readonly<Record<string, number | readonly number[]>>;

const TYPES: Readonly<Record<number, string>> = { 1: 'f32', 2: 'vec2f', 3: 'vec3f', 4: 'vec4f', 16: 'mat4x4f' };

/** One triangle that covers the picture. */
export const VERTEX_SHADER = `
struct Corner { @builtin(position) position: vec4f, @location(0) uv: vec2f }
@vertex fn main(@builtin(vertex_index) index: u32) -> Corner {
  let uv = vec2f(f32((index << 1) & 2), f32(index & 2));
  return Corner(vec4f(uv.x * 2 - 1, 1 - uv.y * 2, 0, 1), uv);
}`;

/** The declaration of `uniforms`. It goes after the user's source, whose line numbers then hold. */
export function declareUniforms(uniforms: ShaderUniforms): string {
  const members = Object.entries(uniforms).map(([name, value]) => {
    const type = TYPES[[value].flat().length];
    if (type === undefined) throw new Error(`The uniform ${name} must be a number, or 2, 3, 4 or 16 of them.`);
    return `@align(16) ${name}: ${type}`;
  });
  if (members.length === 0) return '';
  return `\nstruct TesseraUniforms { ${members.join(', ')} }\n@group(0) @binding(2) var<uniform> uniforms: TesseraUniforms;`;
}

/** The values, laid out as `declareUniforms` says. */
export function packUniforms(uniforms: ShaderUniforms): Float32Array {
  const values = Object.values(uniforms).flatMap((value) => {
    const numbers = [value].flat();
    return [...numbers, 0, 0, 0].slice(0, Math.max(4, numbers.length));
  });
  return Float32Array.from(values.length > 0 ? values : [0, 0, 0, 0]);
}

/** Whether a shader declares a binding and names it again somewhere. */
export function usesBinding(source: string, binding: number): boolean {
  const code = source.replace(/\/\/.*|\/\*[\s\S]*?\*\//g, ' ');
  const declaration = new RegExp(`@binding\\s*\\(\\s*${binding}[iu]?\\s*\\)[^;]*?>\\s*([^\\s:]+)`);
  const name = declaration.exec(code)?.[1];
  return code.split(/\P{XID_Continue}+/u).filter((word) => word === name).length > 1;
}

/** A compiler's message, over the line that it is about. */
export function formatCompileError(source: string, { message, lineNum, linePos }: CompilationMessage): string {
  const line = source.split(/\r?\n/)[lineNum - 1]?.replaceAll('\t', ' ');
  if (line === undefined) return message;
  const text = line.trimStart();
  const indent = ' '.repeat(Math.max(0, linePos - 1 - (line.length - text.length)));
  return `Line ${lineNum}:${linePos}: ${message}\n${text}\n${indent}^`;
}
