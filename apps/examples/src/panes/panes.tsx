import { type ReactNode, useRef, useState } from 'react';
import { Box, type DOMElement, useApp, useKeymap } from 'tessera-tui';
import { KeyHints, Splitter } from 'tessera-tui/components';
import { Pane, type Program } from './pane.js';

/** Four programs in a grid. `nested` can take the place of the last. */
export function Panes({ programs, nested }: { programs: Program[]; nested: Program }): ReactNode {
  const { exit } = useApp();
  const terminals = useRef<(DOMElement | null)[]>([]);
  const [isNested, setNested] = useState(false);
  const [isTyping, setTyping] = useState(false);
  const isTerminal = (element: DOMElement): boolean => terminals.current.includes(element);

  // A focused terminal takes these keys, so they are only offered outside one.
  useKeymap(
    {
      'panes.focus': {
        keys: ['1', '2', '3', '4'],
        label: 'enter a pane',
        run: (key) => terminals.current[Number(key.name) - 1]?.focus(),
      },
      'panes.nest': { keys: 'n', label: 'this app in pane 4', run: () => setNested(!isNested) },
      'panes.quit': { keys: 'q', label: 'quit', run: () => exit() },
    },
    { isActive: !isTyping },
  );

  const pane = (index: number, program = programs[index]): ReactNode => (
    <Pane
      key={program.name}
      number={index + 1}
      program={program}
      terminalRef={(element) => {
        terminals.current[index] = element;
      }}
    />
  );
  return (
    <Box
      flexDirection="column"
      flexGrow={1}
      onFocus={({ target }) => setTyping(isTerminal(target))}
      onBlur={() => setTyping(false)}
    >
      <Splitter minSize={10}>
        <Splitter orientation="vertical" minSize={3}>
          {pane(0)}
          {pane(2)}
        </Splitter>
        <Splitter orientation="vertical" minSize={3}>
          {pane(1)}
          {pane(3, isNested ? nested : undefined)}
        </Splitter>
      </Splitter>
      <KeyHints marginX={1} />
    </Box>
  );
}
