import { useWindowSize as useRootWindowSize, type WindowSize } from '@tessera/react';
import { useEffect, useState } from 'react';
import type { Session } from '../app/session.js';
import type { OutputStream } from '../core.js';
import { windowOf } from '../output/window-size.js';
import { useUnlessOnTerminal } from './use-either.js';

function useSizeOfStream(session: Session): WindowSize {
  const stdout: OutputStream = session.stdout.stdout;
  const [size, setSize] = useState(() => windowOf(stdout));
  useEffect(() => {
    const update = (): void => setSize(windowOf(stdout));
    update();
    stdout.on('resize', update);
    return () => void stdout.off('resize', update);
  }, [stdout]);
  return size;
}

/** The size of the terminal's window, also where the output is piped. The component renders again when it changes. */
export function useWindowSize(): WindowSize {
  return useUnlessOnTerminal(useSizeOfStream, useRootWindowSize);
}
