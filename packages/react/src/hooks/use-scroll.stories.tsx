import { useRef, useState } from 'react';
import { Box, Canvas, type DOMElement, type Surface, Text, useInterval, useScroll } from 'tessera-tui';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default { title: 'Core/Scrolling', parameters: { rows: 8 } } satisfies Meta;

const frame = { flexDirection: 'column', overflow: 'scroll', borderStyle: 'round', paddingX: 1 } as const;
const lines = (count: number, word: string) =>
  Array.from({ length: count }, (_, index) => (
    <Text key={word + index}>
      {word} {index + 1}
    </Text>
  ));

function paintItems({ visible, text }: Surface): void {
  for (let y = visible.y; y < visible.y + visible.height; y++)
    text(0, y, `item ${(y + 1).toLocaleString('en')}`, { color: y % 5 === 4 ? 'accent.primary' : undefined });
}

export const MillionItems: StoryObj = {
  render: function MillionItems() {
    const ref = useRef<DOMElement>(null);
    const { top, maxTop } = useScroll(ref);
    return (
      <Box ref={ref} {...frame} height={8} autoFocus borderTitle={`A canvas, at ${top} of ${maxTop}`}>
        <Canvas height={1_000_000} paint={paintItems} />
      </Box>
    );
  },
};

export const Nested: StoryObj = {
  render: () => (
    <Box {...frame} height={8} borderTitle="Turn the wheel">
      {lines(1, 'outer')}
      <Box {...frame} height={5} flexShrink={0}>
        {lines(9, 'inner')}
      </Box>
      {lines(9, 'below')}
    </Box>
  ),
};

export const StickToEnd: StoryObj = {
  render: function StickToEnd() {
    const [count, setCount] = useState(10);
    useInterval(() => setCount(count + 1), count < 500 ? 400 : null);
    return (
      <Box {...frame} height={8} stickToEnd borderTitle="Follows, until you scroll up">
        {lines(count, 'line')}
      </Box>
    );
  },
};
