import { createContext, use } from 'react';

export const TranscriptContext = createContext(false);

/** Whether the component is in an item of a `Transcript`, which passes it into the scrollback when the time comes. */
export const useIsInTranscript = (): boolean => use(TranscriptContext);
