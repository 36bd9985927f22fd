import { type ComponentType, type ReactNode, useEffect, useState } from 'react';
import { prepareCode } from 'tessera-tui/documents';

/** A decorator that holds a story back until its code is highlighted, so that its picture is always the same. */
export function withColors(language: string, ...sources: string[]): (Story: ComponentType) => ReactNode {
  function Held({ children }: { children: ReactNode }): ReactNode {
    const [isReady, setReady] = useState(false);
    useEffect(
      () => void Promise.all(sources.map((code) => prepareCode(code, language))).then(() => setReady(true)),
      [],
    );
    return isReady && children;
  }
  return (Story) => (
    <Held>
      <Story />
    </Held>
  );
}
