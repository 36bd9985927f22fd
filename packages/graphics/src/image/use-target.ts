import type { TerminalGraphics } from '@tessera/react';
import { useEffect, useMemo, useState } from 'react';
import { fitPicture, type ImageFit, type Size } from './fit.js';
import { askTmux, detectProtocol, type ImageProtocol } from './protocols/detect.js';
import type { Target } from './renderer.js';

/** Stands in until the terminal has said. */
export const USUAL_CELL: Size = { width: 10, height: 20 };

function useProtocol(graphics: TerminalGraphics, wanted: ImageProtocol | 'auto'): ImageProtocol {
  const { env, isAvailable } = graphics;
  const [tmux, setTmux] = useState<string>();
  const asksTmux = isAvailable && wanted === 'auto' && Boolean(env.TMUX);
  useEffect(() => {
    if (asksTmux) void askTmux(env).then(setTmux);
  }, [asksTmux, env]);
  if (!isAvailable) return 'half-block';
  return wanted === 'auto' ? detectProtocol(graphics, tmux) : wanted;
}

/** How a picture is to be drawn in a box, once both have a size. */
export function useTarget(
  graphics: TerminalGraphics,
  picture: Size | undefined,
  { width, height }: Size,
  fit: ImageFit,
  wanted: ImageProtocol | 'auto',
): Target | undefined {
  const { reserveId, releaseId, cellSize: cell = USUAL_CELL } = graphics;
  const protocol = useProtocol(graphics, wanted);
  const isInTmux = Boolean(graphics.env.TMUX);
  const [id] = useState(reserveId);
  const isStored = protocol === 'kitty' && picture !== undefined;
  useEffect(() => (isStored ? () => releaseId(id) : undefined), [isStored, releaseId, id]);
  return useMemo(() => {
    if (picture === undefined || width < 1 || height < 1) return undefined;
    return { ...fitPicture(picture, { width, height }, cell, fit), protocol, cell, id, isInTmux };
  }, [picture, width, height, cell, fit, protocol, id, isInTmux]);
}
