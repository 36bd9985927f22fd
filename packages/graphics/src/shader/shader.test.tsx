import { type ReactNode, StrictMode, useState } from 'react';
import { Box, renderToString, stripControls, Text } from 'tessera-tui';
import { Shader, type ShaderFunction } from 'tessera-tui/graphics';
import { renderTest } from 'tessera-tui/testing';
import { needs } from '../../../../test/support/needs.js';

const SLOW = 30_000;
const TIME = '@group(0) @binding(0) var<uniform> time: vec4f;';
const RECT = '@group(0) @binding(1) var<uniform> rect: vec4u;';
const fragment = (color: string, name = 'main'): string =>
  `@fragment fn ${name}(@location(0) uv: vec2f, @builtin(position) at: vec4f) -> @location(0) vec4f { return ${color}; }`;

describe('WGSL', () => {
  beforeAll(() => needs('EGL or a GPU'));

  test('uv runs from the top left, at two pixels to a cell, and a still shader keeps no timer', async () => {
    const source = `${TIME} // time is unused\n${fragment('vec4f(step(vec2f(0.5), uv), 0, 1)')}`;
    const app = await renderTest(<Shader shader={source} width={2} height={1} />);
    await app.waitFor('▀▀', SLOW);
    expect([app.cell(0, 0), app.cell(1, 0)]).toMatchObject([
      { color: '#000000', backgroundColor: '#00ff00' },
      { color: '#ff0000', backgroundColor: '#ffff00' },
    ]);
    expect(app.pendingTimers()).toBe(0);
  });

  test('it is given the rect and the position, also after a resize', async () => {
    const source = RECT + fragment('vec4f(f32(rect.x), f32(rect.z), floor(at.x), 255) / 255');
    const app = await renderTest(
      <Box paddingLeft={3}>
        <Shader shader={source} height={2} />
      </Box>,
      { columns: 8 },
    );
    await app.waitFor(() => app.cell(7, 1).color === '#030504', SLOW);
    await app.resize(70, 5);
    await app.waitFor(() => app.cell(69, 1).color === '#034342');
  });

  test('time follows the clock, in Strict Mode too', async () => {
    const source = TIME + fragment('vec4f(time.x / 255, time.y / 255, time.w, 1)');
    const app = await renderTest(
      <StrictMode>
        <Shader shader={source} height={1} />
      </StrictMode>,
      { maxFps: 1 },
    );
    await app.waitFor(() => app.cell(0, 0).color === '#0000ff', SLOW);
    await app.advance(1000);
    await app.waitFor(() => app.cell(0, 0).color === '#010a8a');
    await app.unmount();
    expect(app.pendingTimers()).toBe(0);
  });

  test('an entry point and uniforms can be chosen and changed', async () => {
    const source =
      fragment('vec4f(uniforms.tint * uniforms.gain, 1)', 'tinted') +
      fragment('uniforms.swap * vec4f(uniforms.tint, 1)', 'swapped');
    const swap = [0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1];
    const view = (entryPoint: string, gain: number): ReactNode => (
      <Shader shader={source} entryPoint={entryPoint} uniforms={{ gain, tint: [1, 0, 0], swap }} />
    );
    const app = await renderTest(view('tinted', 1));
    await app.waitFor(() => app.cell(0, 0).color === '#ff0000', SLOW);
    await app.rerender(view('tinted', 0.2));
    await app.waitFor(() => app.cell(0, 0).color === '#330000');
    await app.rerender(view('swapped', 1));
    await app.waitFor(() => app.cell(0, 0).color === '#0000ff');
    await app.rerender(view('absent', 1));
    await app.waitFor('"absent"');
    await app.rerender(<Shader shader={source} uniforms={{ gain: [] }} />);
    await app.waitFor('The uniform gain must be');
  });

  test('a compile error shows its line, and mending it brings the picture', async () => {
    const errors: Error[] = [];
    const broken = '@fragment\nfn main() -> @location(0) vec4f {\n  return vec4f(shade);\n}';
    const app = await renderTest(<Shader shader={broken} onError={(error) => errors.push(error)} />);
    await app.waitFor('Line', SLOW);
    expect(app.lines().slice(0, 3)).toEqual([
      "Line 3:16: unresolved value 'shade'",
      'return vec4f(shade);',
      '             ^',
    ]);
    expect([errors.length, app.cell(0, 0).color]).toEqual([1, 'red']);
    await app.rerender(<Shader shader={broken.replace('shade', '1')} width={2} height={1} />);
    await app.waitFor(() => app.text() === '▀▀');
  });

  test('two shaders run side by side, and one outlives the other', async () => {
    const source = fragment('vec4f(uniforms.red, 0, 0, 1)');
    const view = (reds: number[]): ReactNode =>
      reds.map((red, index) => <Shader key={String(index)} shader={source} uniforms={{ red }} height={1} />);
    const app = await renderTest(view([1, 0.2]));
    await app.waitFor(() => app.cell(0, 0).color === '#ff0000' && app.cell(0, 1).color === '#330000', SLOW);
    await app.rerender(view([0.4]));
    await app.waitFor(() => app.cell(0, 0).color === '#660000');
  });
});

describe('a function', () => {
  const gradient: ShaderFunction = ({ u }) => [u, u, u];
  const clock: ShaderFunction = ({ time }) => [time / 255, 0, 0];

  test('characters go from dark to bright, in the first frame', () => {
    const output = renderToString(<Shader shader={gradient} characters=".:#" width={6} height={1} />);
    expect(stripControls(output)).toBe('..::##');
  });

  test('a colour in the foreground without characters fills the cell', () => {
    expect(
      stripControls(renderToString(<Shader shader={gradient} cellStyle="foreground" width={2} height={1} />)),
    ).toBe('██');
  });

  test('rules map samples to characters and styles', async () => {
    const app = await renderTest(
      <>
        <Shader shader={gradient} characters=".:#" height={1} />
        <Shader
          shader={gradient}
          characters={({ x, luminance }) => (luminance > 0.5 ? String(x) : '')}
          cellStyle={({ color, x }) => ({ backgroundColor: color, bold: x === 5 })}
          height={1}
        />
        <Shader shader={gradient} cellStyle="background" height={1} justifyContent="center">
          <Text>漢字</Text>
        </Shader>
      </>,
      { columns: 6, rows: 3 },
    );
    expect(app.lines()).toEqual(['..::##', '   345', ' 漢字']);
    expect([app.cell(5, 0), app.cell(5, 1), app.cell(1, 2)]).toMatchObject([
      { color: '#eaeaea' },
      { backgroundColor: '#eaeaea', bold: true },
      { backgroundColor: '#404040' },
    ]);
    expect(app.pendingTimers()).toBe(0);
  });

  test('a pause holds the time, and `time` sets it', async () => {
    const app = await renderTest(<Shader shader={clock} height={1} />, { maxFps: 1, columns: 2 });
    await app.advance(2000);
    await app.rerender(<Shader shader={clock} height={1} paused />);
    await app.advance(5000);
    expect([app.cell(0, 0).color, app.pendingTimers()]).toEqual(['#020000', 0]);
    await app.rerender(<Shader shader={clock} height={1} />);
    await app.advance(1000);
    expect(app.cell(0, 0).color).toBe('#030000');
    await app.rerender(<Shader shader={clock} height={1} time={16} />);
    expect([app.cell(0, 0).color, app.pendingTimers()]).toEqual(['#100000', 0]);
  });

  test('reduced motion shows one frame', async () => {
    const app = await renderTest(<Shader shader={clock} width={1} height={1} />, { reducedMotion: true });
    expect([app.text(), app.pendingTimers()]).toEqual(['▀', 0]);
  });

  test('it survives no room and NaN, and transparent pixels stay empty', async () => {
    const odd: ShaderFunction = ({ x }) => [Number.NaN, 9, -1, x];
    const app = await renderTest(<Shader shader={clock} width={0} height={0} />);
    expect([app.text(), app.pendingTimers()]).toEqual(['', 0]);
    await app.rerender(<Shader shader={odd} width={2} height={1} />);
    expect([app.text(), app.cell(1, 0).color]).toEqual([' ▀', '#00ff00']);
  });

  test('a translucent pixel is dimmed, and not cut', async () => {
    const app = await renderTest(<Shader shader={() => [1, 0, 0, 0.2]} width={1} height={1} />, {
      terminalColors: { background: '#000050' },
    });
    expect(app.cell(0, 0).color).toBe('#330040');
  });

  test('a failure is reported once, though the report renders a new function', async () => {
    function Failing(): ReactNode {
      const [count, setCount] = useState(0);
      const shader = (): never => {
        throw new Error('No colour');
      };
      return (
        <>
          <Shader shader={shader} height={1} onError={() => setCount(count + 1)} />
          <Text>{count}</Text>
        </>
      );
    }
    expect((await renderTest(<Failing />)).text()).toBe('No colour\n1');
  });
});
