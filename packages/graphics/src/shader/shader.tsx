import { type DOMElement, type Surface, useBoundingRect, useColorScheme, useTerminalColors } from '@tessera/react';
import { useTheme } from '@tessera/theme';
import { type ReactNode, useCallback, useMemo, useRef } from 'react';
import { paintHalfBlocks } from '../pixels/half-blocks.js';
import type { RgbaFrame } from '../pixels/rgba-frame.js';
import type { GraphicProps } from '../root-props.js';
import { blend, isTranslucent } from './blend.js';
import type { Draw } from './frame-loop.js';
import { FrameView } from './frame-view.js';
import { paintByRules, type ShaderRules } from './rules.js';
import { runFunction, type ShaderFunction } from './shader-function.js';
import { type PlaybackProps, useFrames } from './use-frames.js';
import { useResource } from './use-resource.js';
import { type ShaderUniforms, usesBinding } from './wgsl.js';
import { createWgslRunner } from './wgsl-runner.js';

/** The props of `Shader`. */
export interface ShaderProps extends GraphicProps<'error'>, PlaybackProps, ShaderRules {
  /** The source of a WGSL fragment shader, which needs the package `webgpu`, or a function, which needs nothing. */
  readonly shader: string | ShaderFunction;
  /** The name of the `@fragment` function to run. @default the only one */
  readonly entryPoint?: string;
  /** Values that WGSL reads as `uniforms.name`, without declaring them. @default none */
  readonly uniforms?: ShaderUniforms;
  /** Laid out over the picture, as in a `Box`. */
  readonly children?: ReactNode;
}

/** A picture that a fragment shader computes, on the GPU from WGSL or in TypeScript. */
export function Shader({
  shader,
  entryPoint,
  uniforms = {},
  characters,
  cellStyle,
  paused,
  time,
  onError,
  children,
  ...props
}: ShaderProps): ReactNode {
  const canvas = useRef<DOMElement>(null);
  const box = useBoundingRect(canvas);
  const getRunner = useResource(createWgslRunner);
  const hasRules = characters !== undefined || cellStyle !== undefined;
  const [usesTime, usesRect] = useMemo(
    () => [0, 1].map((binding) => typeof shader !== 'string' || usesBinding(shader, binding)),
    [shader],
  );
  const { x, y } = usesRect ? box : { x: 0, y: 0 };
  const [width, height] = [box.width, box.height * (hasRules ? 1 : 2)];

  const draw = useMemo((): Draw<RgbaFrame> | undefined => {
    if (width * height === 0) return undefined;
    const rect = { x, y, width, height };
    if (typeof shader !== 'string') return (now) => runFunction(shader, rect, now);
    const job = { source: shader, entryPoint, uniforms, rect };
    return async (now) => ({ picture: await getRunner()(job, now), isStill: !usesTime });
  }, [shader, entryPoint, JSON.stringify(uniforms), x, y, width, height, usesTime, getRunner]);
  const { picture, error } = useFrames(canvas, draw, { paused: paused || props.disabled, time, onError });

  const needsBlending = useMemo(() => picture !== undefined && isTranslucent(picture), [picture]);
  const base = useTheme().color('bg.base');
  const scheme = useColorScheme({ isActive: needsBlending && !base.startsWith('#') });
  const told = useTerminalColors({ isActive: needsBlending }).background;
  const background = base.startsWith('#') ? base : (told ?? (scheme === 'light' ? '#ffffff' : '#000000'));
  const blended = useMemo(
    () => (picture && needsBlending ? blend(picture, background) : picture),
    [picture, needsBlending, background],
  );

  const paint = useCallback(
    (surface: Surface): void => {
      if (!picture || !blended) return;
      if (hasRules) paintByRules(surface, picture, blended, { characters, cellStyle });
      else paintHalfBlocks(surface, blended);
    },
    [picture, blended, hasRules, characters, cellStyle],
  );
  return (
    <FrameView widget="Shader" root={props} ref={canvas} paint={paint} error={error}>
      {children}
    </FrameView>
  );
}
