import { type DOMElement, type Surface, useBoxMetrics, useLatest, useStable, useTextWidth } from '@tessera/react';
import { type ReactNode, useMemo, useRef } from 'react';
import type { GraphicProps } from '../root-props.js';
import type { Draw } from '../shader/frame-loop.js';
import { FrameView } from '../shader/frame-view.js';
import { type PlaybackProps, useFrames } from '../shader/use-frames.js';
import { useResource } from '../shader/use-resource.js';
import { type CameraLayer, drawLayers } from './draw-layers.js';
import { type CameraLabel, paintLabels, placeLabels } from './labels.js';
import { createThreeRenderer } from './three-renderer.js';

/** The props of `Camera`. */
export interface CameraProps extends GraphicProps<'error'>, PlaybackProps, CameraLayer {
  /** Moves the scene before each frame, and so makes it an animation. Both values are in seconds. @default none */
  readonly onFrame?: (frame: { readonly time: number; readonly delta: number }) => void;
  /** A still scene is drawn again when this changes. @default none */
  readonly revision?: string | number;
  /** A fixed size in pixels. The picture keeps that shape, in the middle of the box. @default that of the box */
  readonly resolution?: { readonly width: number; readonly height: number };
  /** Further views in the same picture. What is nearest shows, whichever view it is in. @default none */
  readonly layers?: readonly CameraLayer[];
  /** Texts that stand in the scene. @default none */
  readonly labels?: readonly CameraLabel[];
  /** Laid out over the picture, as in a `Box`. */
  readonly children?: ReactNode;
}

type Paint = (surface: Surface) => void;

const paintNothing: Paint = () => {};
const wholePixels = (length: number): number => Math.max(1, Math.round(length) || 1);

/** A three.js scene, or any other source of pixels, in half blocks or characters. */
export function Camera({
  scene,
  camera,
  source,
  strategy,
  characters,
  edges,
  layers = [],
  labels = [],
  resolution,
  revision,
  onFrame,
  paused,
  time,
  onError,
  children,
  ...props
}: CameraProps): ReactNode {
  const canvas = useRef<DOMElement>(null);
  const { width: columns, height: rows } = useBoxMetrics(canvas);
  const widthOf = useTextWidth();
  const getRenderer = useResource(createThreeRenderer);
  const move = useLatest(onFrame);
  const lastTime = useRef<number>(undefined);
  const views = [{ scene, camera, source, strategy, characters, edges }, ...layers];
  const isStill = !onFrame && views.every((view) => typeof view.source !== 'function');
  const shot = useStable({ views, labels, resolution, revision, isStill });

  const draw = useMemo((): Draw<Paint> | undefined => {
    if (columns * rows === 0) return undefined;
    const { views, labels, resolution = { width: columns, height: rows * 2 }, isStill } = shot;
    const needsDepth = views.length > 1 || labels.length > 0 || views.some((view) => view.edges);
    const size = { width: wholePixels(resolution.width), height: wholePixels(resolution.height) };
    return async (now) => {
      move.current?.({ time: now, delta: now - (lastTime.current ?? now) });
      lastTime.current = now;
      const request = { ...size, time: now, needsDepth };
      const { composition, first } = await drawLayers(views, request, { columns, rows, getRenderer });
      const cells = first ? placeLabels(labels, first, composition, widthOf) : [];
      const picture: Paint = (surface) => {
        composition.paint(surface);
        paintLabels(surface, cells);
      };
      return { picture, isStill };
    };
  }, [shot, columns, rows, widthOf, move, getRenderer]);
  const { picture = paintNothing, error } = useFrames(canvas, draw, {
    paused: paused || props.disabled,
    time,
    onError,
  });

  return (
    <FrameView widget="Camera" root={props} ref={canvas} paint={picture} error={error}>
      {children}
    </FrameView>
  );
}
