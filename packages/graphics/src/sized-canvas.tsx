import { Box, type BoxProps, Canvas, type CanvasProps, mergeStyles, type Style } from '@tessera/react';
import type { ReactNode } from 'react';

interface SizedCanvasProps {
  readonly root: BoxProps;
  readonly columns: number;
  readonly rows: number;
  readonly paint: CanvasProps['paint'];
  readonly ref?: CanvasProps['ref'];
}

const FIT_CONTENT: Style = { alignSelf: 'flex-start', flexShrink: 0, maxWidth: '100%', overflowX: 'hidden' };

/** A canvas that has a size of its own, inside the border and padding of its root. */
export function SizedCanvas({ root, columns, rows, paint, ref }: SizedCanvasProps): ReactNode {
  const clips = root.height !== undefined || root.maxHeight !== undefined;
  return (
    <Box {...root} defaultStyle={mergeStyles<Style>(FIT_CONTENT, clips && { overflowY: 'hidden' }, root.defaultStyle)}>
      <Canvas ref={ref} width={columns} height={rows} flexShrink={0} paint={paint} />
    </Box>
  );
}
