import type { TerminalGraphics } from '@tessera/react';
import { useEffect, useMemo, useState } from 'react';
import { fitPicture, type ImageFit, type Size } from './fit.js';
import type { ImageProtocol, Target } from './renderer.js';

/** Stands in until the terminal has said. */
export const USUAL_CELL: Size = { width: 10, height: 20 };

/** How a picture is to be drawn in a box, once both have a size. */
export function useTarget(
  graphics: TerminalGraphics,
  picture: Size | undefined,
  { width, height }: Size,
  fit: ImageFit,
  wanted: ImageProtocol | 'auto',
): Target | undefined {
  const { reserveId, releaseId, cellSize: cell = USUAL_CELL, isInTmux = false } = graphics;
  const protocol = (graphics.isAvailable && (wanted === 'auto' ? graphics.protocol : wanted)) || 'half-block';
  const sixelLimits = protocol === 'sixel' ? graphics.sixelLimits : undefined;
  const [id] = useState(reserveId);
  const isStored = protocol === 'kitty' && picture !== undefined;
  useEffect(() => (isStored ? () => releaseId(id) : undefined), [isStored, releaseId, id]);
  return useMemo(() => {
    if (picture === undefined || width < 1 || height < 1) return undefined;
    return { ...fitPicture(picture, { width, height }, cell, fit), protocol, cell, id, isInTmux, sixelLimits };
  }, [picture, width, height, cell, fit, protocol, id, isInTmux, sixelLimits]);
}
