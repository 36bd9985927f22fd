import { useLatest } from '@tessera/react';
import { useCallback, useEffect, useState } from 'react';
import type { Decoder } from './decode/decoder.js';
import { describeFailure, type ImageSource, isPath, openImage } from './decode/open-image.js';

interface DecoderState {
  readonly decoder?: Decoder;
  readonly error?: Error;
}

/**
 * Opens an image. The one before it stays until then, so that a changing source does not flicker. `fail` reports an
 * error that only shows when a frame is decoded.
 */
export function useDecoder(
  src: ImageSource,
  maxPixels: number,
  onError: ((error: Error) => void) | undefined,
): DecoderState & { readonly fail: (cause: unknown) => void } {
  const [outcome, setOutcome] = useState<DecoderState>({});
  // A URL is often made anew in each render.
  const source = src && isPath(src) ? String(src) : src;
  const latest = useLatest({ source, onError });
  const fail = useCallback(
    (cause: unknown) => setOutcome({ error: describeFailure(latest.current.source, cause) }),
    [latest],
  );
  useEffect(() => {
    let isCurrent = true;
    openImage(source, maxPixels).then(
      (decoder) => isCurrent && setOutcome({ decoder }),
      (cause) => isCurrent && fail(cause),
    );
    return () => {
      isCurrent = false;
    };
  }, [source, maxPixels, fail]);
  const { error } = outcome;
  useEffect(() => {
    if (error) latest.current.onError?.(error);
  }, [error, latest]);
  return { ...outcome, fail };
}
