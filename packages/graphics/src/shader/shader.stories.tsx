import { Box, Text } from 'tessera-tui';
import { Shader, type ShaderFunction } from 'tessera-tui/graphics';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default {
  title: 'Graphics/Shader',
  component: Shader,
  args: { paused: false },
  parameters: { columns: 60, rows: 16, waitFor: '▀' },
} satisfies Meta<typeof Shader>;

const SILK = `
@group(0) @binding(0) var<uniform> time: vec4f;
@group(0) @binding(1) var<uniform> rect: vec4u;

@fragment
fn main(@location(0) uv: vec2f) -> @location(0) vec4f {
  var p = (uv - 0.5) * vec2f(f32(rect.z) / f32(rect.w), 1) * uniforms.zoom;
  for (var i = 1.0; i < 5; i += 1) {
    p += 0.6 / i * sin(i * p.yx + time.x * 0.6 + vec2f(i, 2 * i));
  }
  return vec4f(0.55 + 0.4 * cos(p.x + p.y + vec3f(0, 0.9, 2.1)), 1);
}`;

const ripple: ShaderFunction = ({ x, y, rect, time }) => {
  const distance = Math.hypot(x - rect.width / 2, (y / rect.height - 0.5) * 32);
  const wave = (0.5 + 0.5 * Math.cos(distance * 0.6 - time * 3)) * Math.max(0, 1 - distance / 45);
  return [0.1 + 0.3 * wave, 0.15 + 0.75 * wave, 0.3 + 0.7 * wave];
};

export const Wgsl: StoryObj<typeof Shader> = { name: 'WGSL', args: { shader: SILK, uniforms: { zoom: 4 } } };

export const TypeScript: StoryObj<typeof Shader> = { name: 'TypeScript', args: { shader: ripple } };

export const Characters: StoryObj<typeof Shader> = {
  args: { shader: ripple, characters: '  .:-=+*#%@' },
  parameters: { waitFor: '+' },
};

export const Backdrop: StoryObj = {
  render: () => (
    <Shader shader={ripple} cellStyle="background" alignItems="center" justifyContent="center">
      <Box paddingX={4} paddingY={1} backgroundColor="#10182cd0">
        <Text color="#ffffff">Press any key</Text>
      </Box>
    </Shader>
  ),
  parameters: { rows: 15, waitFor: 'Press' },
};

export const CompileError: StoryObj<typeof Shader> = {
  args: { shader: '@fragment\nfn main() -> @location(0) vec4f {\n  return vec4f(shade, 0, 0, 1);\n}', height: 3 },
  parameters: { rows: 3, waitFor: 'Line 3' },
};
