import { createElement, type FunctionComponent, memo, type ReactElement, useState } from 'react';
import { type Kit, page } from '../kit.js';
import { SCENES } from '../scenes.js';

/** The app of a library that renders React: the scene that the command line names, a step further at each key. */
export function reactApp(parts: Omit<Kit, 'h' | 'memo'>, useKey: (onKey: () => void) => void): ReactElement {
  const kit = { ...parts, h: createElement, memo } as Kit;
  const Scene = SCENES[process.argv[2]].create(kit);
  function App(): unknown {
    const [step, setStep] = useState(0);
    useKey(() => setStep((last) => last + 1));
    return page(kit, Scene, step);
  }
  return createElement(App as FunctionComponent);
}
