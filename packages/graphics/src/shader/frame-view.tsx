import { Box, Canvas, type CanvasProps, type Style, Text } from '@tessera/react';
import type { ReactNode } from 'react';
import { type GraphicProps, rootProps } from '../root-props.js';

interface FrameViewProps extends Pick<CanvasProps, 'ref' | 'paint' | 'children'> {
  readonly widget: string;
  readonly root: GraphicProps<'error'>;
  readonly error: Error | undefined;
}

const FILL: Style = { position: 'absolute', top: 0, right: 0, bottom: 0, left: 0 };

/** A picture that fills its box, with children over it, or an error in their place. */
export function FrameView({ widget, root, error, ref, paint, children }: FrameViewProps): ReactNode {
  const grows = root.height === undefined && root.width === undefined;
  const size = { width: '100%', height: root.flexGrow ? undefined : 10, flexGrow: grows ? 1 : 0 } as const;
  const label = error?.message ?? (children ? undefined : '');
  return (
    <Box {...rootProps(widget, root, { 'aria-label': label, defaultStyle: { ...size, overflow: 'hidden' } })}>
      <Canvas ref={ref} {...FILL} paint={paint} />
      {error ? (
        <Text part="error" literal defaultStyle={{ color: 'error' }} {...root.styles?.error}>
          {error.message}
        </Text>
      ) : (
        children
      )}
    </Box>
  );
}
