import { type ReactNode, useRef, useState } from 'react';
import {
  Box,
  type BoxProps,
  type DOMElement,
  FocusScope,
  Text,
  useFocusWithin,
  useKeymap,
  usePreservedState,
} from 'tessera-tui';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default { title: 'Core/Focus', parameters: { rows: 7 } } satisfies Meta;

function Stop({ children, ...props }: BoxProps): ReactNode {
  const ref = useRef<DOMElement>(null);
  const isFocused = useFocusWithin(ref);
  return (
    <Box
      ref={ref}
      focusable
      paddingX={1}
      borderStyle={isFocused ? 'bold' : 'round'}
      borderColor={isFocused ? 'border.focused' : 'border.unfocused'}
      {...props}
    >
      <Text dimColor={props.disabled}>{children}</Text>
    </Box>
  );
}

export const Trap: StoryObj = {
  parameters: { keys: ['enter'] },
  render: function Trap() {
    const [isOpen, setOpen] = useState(false);
    useKeymap({ toggle: { keys: 'enter', run: () => setOpen(!isOpen) } }, { global: true });
    return (
      <Box flexDirection="column">
        <Text color="text.muted">Tab or click to move. Enter opens and closes a trap.</Text>
        <Box>
          <Stop autoFocus>one</Stop>
          <Stop disabled>disabled</Stop>
          <Stop>two</Stop>
          <Stop>three</Stop>
        </Box>
        {isOpen && (
          <FocusScope>
            <Box marginLeft={4}>
              <Stop>trapped</Stop>
              <Stop>here</Stop>
            </Box>
          </FocusScope>
        )}
      </Box>
    );
  },
};

function Draft(): ReactNode {
  const [text, setText] = usePreservedState('draft', '');
  return (
    <Stop
      id="draft"
      autoFocus
      width={24}
      onKeyDown={(key) => setText(key.backspace ? text.slice(0, -1) : text + key.text)}
    >
      {text || (
        <Text color="text.muted" italic>
          Type here
        </Text>
      )}
    </Stop>
  );
}

export const Continuity: StoryObj = {
  parameters: { keys: [...'still', 'space', ...'here', 'enter'] },
  render: function Continuity() {
    const [direction, setDirection] = useState<'row' | 'column'>('row');
    useKeymap({ swap: { keys: 'enter', run: () => setDirection(direction === 'row' ? 'column' : 'row') } });
    return (
      <>
        <Text color="text.muted">Enter replaces the subtree. The focus and the text stay.</Text>
        <Box key={direction} flexDirection={direction} alignItems="flex-start">
          <Stop>other</Stop>
          <Draft />
        </Box>
      </>
    );
  },
};
