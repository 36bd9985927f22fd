import { type ReactNode, type RefObject, useRef, useState } from 'react';
import { type DOMElement, useKeymap } from 'tessera-tui';
import { Divider, Panel, TextInput } from 'tessera-tui/components';

interface FilteredProps {
  readonly placeholder: string;
  /** Renders what is filtered. Its ref gets the focus back from the input. */
  readonly children: (filter: string, ref: RefObject<DOMElement | null>) => ReactNode;
}

/** A panel with a filter at its top, to which `/` leads. */
export function Filtered({ placeholder, children }: FilteredProps): ReactNode {
  const [filter, setFilter] = useState('');
  const [input, content] = [useRef<DOMElement>(null), useRef<DOMElement>(null)];
  const leave = (): void => content.current?.focus();
  const clear = (): void => {
    setFilter('');
    leave();
  };
  useKeymap(
    {
      'filter.open': { keys: '/', label: 'filter', run: () => input.current?.focus() },
      'filter.clear': { keys: 'escape', label: 'clear', enabled: filter !== '', run: clear },
    },
    { within: content },
  );
  useKeymap(
    {
      'filter.accept': { keys: ['enter', 'down'], label: 'done', run: leave },
      'filter.clear': { keys: 'escape', label: 'clear', run: clear },
    },
    { within: input },
  );
  return (
    <Panel className="fill" paddingLeft={0}>
      <TextInput
        ref={input}
        aria-label="Filter"
        prefix="/"
        placeholder={placeholder}
        value={filter}
        onChange={setFilter}
      />
      <Divider />
      {children(filter, content)}
    </Panel>
  );
}
