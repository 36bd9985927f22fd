import { type DOMElement, Text, type TextStyle } from '@tessera/react';
import { createContext, type ReactNode, use, useCallback, useState } from 'react';

/** The links of the `DocumentView` around, if that takes their presses. */
export interface Links {
  /** The address of each link that is mounted. */
  readonly addresses: Map<DOMElement, string>;
  readonly press: (link: DOMElement) => void;
}

export const LinksContext = createContext<Links | undefined>(undefined);

/** It is apart from `LinksContext`, so that a move to another link renders the links alone, and no block. */
export const SelectedLinkContext = createContext<{ link?: DOMElement; style?: TextStyle }>({});

/** A link inside a `Text`, which the mouse and the keys of a `DocumentView` can press. */
export function PressableLink({ address, children }: { address: string; children: ReactNode }): ReactNode {
  const { addresses, press } = use(LinksContext) as Links;
  const selected = use(SelectedLinkContext);
  const [own] = useState<{ element?: DOMElement }>({});
  const enter = useCallback(
    (element: DOMElement) => {
      own.element = element;
      addresses.set(element, address);
      return () => void addresses.delete(element);
    },
    [addresses, address, own],
  );
  return (
    <Text
      ref={enter}
      onClick={({ clickCount }) => clickCount === 1 && own.element && press(own.element)}
      {...(selected.link && selected.link === own.element && selected.style)}
    >
      {children}
    </Text>
  );
}
