import { useRef, useState } from 'react';
import { Box, type DOMElement, type MouseEvent, Text, useDrag, useHover, useMouse, usePress } from 'tessera-tui';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default { title: 'Core/Mouse', parameters: { rows: 8 } } satisfies Meta;

export const States: StoryObj = {
  render: function States() {
    const ref = useRef<DOMElement>(null);
    const [last, setLast] = useState('Click, double-click or right-click it.');
    const isHovered = useHover(ref);
    const isPressed = usePress(ref);
    const note = ({ type, localX, localY, clickCount }: MouseEvent): void =>
      setLast(`${type} ×${clickCount} at ${localX},${localY}`);
    return (
      <Box flexDirection="column" alignItems="flex-start">
        <Box
          ref={ref}
          width={13}
          justifyContent="center"
          borderStyle={isPressed ? 'bold' : 'round'}
          borderColor={isHovered ? 'accent.primary' : undefined}
          onClick={note}
          onDoubleClick={note}
          onContextMenu={note}
        >
          <Text>{isPressed ? 'pressed' : isHovered ? 'hovered' : 'idle'}</Text>
        </Box>
        <Text color="text.muted">{last}</Text>
      </Box>
    );
  },
};

export const Drag: StoryObj = {
  render: function Drag() {
    const ref = useRef<DOMElement>(null);
    const [rest, setRest] = useState({ left: 4, top: 2 });
    const { isDragging, deltaX, deltaY } = useDrag(ref, (event) => {
      if (event.phase === 'end') setRest({ left: rest.left + event.deltaX, top: rest.top + event.deltaY });
    });
    return (
      <Box
        ref={ref}
        position="absolute"
        left={rest.left + deltaX}
        top={rest.top + deltaY}
        paddingX={1}
        borderStyle={isDragging ? 'dashed' : 'round'}
        borderColor="accent.primary"
      >
        <Text>Drag me</Text>
      </Box>
    );
  },
};

export const WholeWindow: StoryObj = {
  render: function WholeWindow() {
    const [events, setEvents] = useState<string[]>([]);
    useMouse(({ type, x, y }) => setEvents((old) => [...old.slice(-5), `${type} at ${x},${y}`]));
    return (
      <Box flexDirection="column">
        <Text color="text.muted">Click or turn the wheel anywhere.</Text>
        <Text>{events.join('\n')}</Text>
      </Box>
    );
  },
};
