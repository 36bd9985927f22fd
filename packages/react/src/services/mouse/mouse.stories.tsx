import { useRef, useState } from 'react';
import {
  Box,
  Canvas,
  type DOMElement,
  type MouseEvent,
  type Point,
  type Surface,
  Text,
  useDrag,
  useHover,
  useMouse,
  usePress,
} from 'tessera-tui';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default { title: 'Core/Mouse', parameters: { rows: 8 } } satisfies Meta;

function paintDots({ width, height, text }: Surface): void {
  for (let y = 0; y < height; y++) text(0, y, '·   '.repeat(Math.ceil(width / 4)), { color: 'text.dim' });
}

export const States: StoryObj = {
  parameters: { columns: 44, rows: 5 },
  render: function States() {
    const ref = useRef<DOMElement>(null);
    const [last, setLast] = useState('Click, double-click or right-click it.');
    const isHovered = useHover(ref);
    const isPressed = usePress(ref);
    const note = ({ type, localX, localY, clickCount }: MouseEvent): void =>
      setLast(`${type} ×${clickCount} at ${localX},${localY}`);
    return (
      <Box flexDirection="column" alignItems="center" justifyContent="center" flexGrow={1}>
        <Box
          ref={ref}
          width={21}
          justifyContent="center"
          borderStyle={isPressed ? 'bold' : 'round'}
          borderColor={isHovered ? 'accent.primary' : 'border.unfocused'}
          onClick={note}
          onDoubleClick={note}
          onContextMenu={note}
        >
          <Text>{isPressed ? 'pressed' : isHovered ? 'hovered' : 'point at me'}</Text>
        </Box>
        <Text color="text.muted">{last}</Text>
      </Box>
    );
  },
};

export const Drag: StoryObj = {
  render: function Drag() {
    const ref = useRef<DOMElement>(null);
    const [rest, setRest] = useState({ left: 22, top: 2 });
    const { isDragging, deltaX, deltaY } = useDrag(ref, (event) => {
      if (event.phase === 'end') setRest({ left: rest.left + event.deltaX, top: rest.top + event.deltaY });
    });
    return (
      <Box flexGrow={1}>
        <Canvas flexGrow={1} paint={paintDots} />
        <Box
          ref={ref}
          position="absolute"
          left={rest.left + deltaX}
          top={rest.top + deltaY}
          borderStyle={isDragging ? 'dashed' : 'round'}
          borderColor="accent.primary"
        >
          <Text bold>{'  Drag me  '}</Text>
        </Box>
      </Box>
    );
  },
};

export const WholeWindow: StoryObj = {
  render: function WholeWindow() {
    const [last, setLast] = useState('Click, drag or turn the wheel anywhere.');
    const [trail, setTrail] = useState<Point[]>(() =>
      Array.from({ length: 24 }, (_, step) => ({ x: 6 + step * 2, y: Math.round(4 + 2.4 * Math.sin(step / 3)) })),
    );
    useMouse(({ type, x, y }) => {
      setLast(`${type} at ${x},${y}`);
      setTrail((old) => [...old.slice(-23), { x, y }]);
    });
    const paint = ({ text }: Surface): void => {
      for (const [index, { x, y }] of trail.entries())
        text(x, y, '·•●'[Math.floor(index / 8)], { color: 'accent.primary' });
      text(0, 0, last, { color: 'text.muted' });
    };
    return <Canvas flexGrow={1} paint={paint} aria-label={last} />;
  },
};
