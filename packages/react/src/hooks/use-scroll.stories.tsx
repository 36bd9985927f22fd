import { useRef, useState } from 'react';
import { Box, Canvas, type DOMElement, type Surface, Text, useInterval, useScroll } from 'tessera-tui';
import type { Meta, StoryObj } from 'tessera-tui/testing';

export default { title: 'Core/Scrolling', parameters: { rows: 8 } } satisfies Meta;

const frame = {
  flexDirection: 'column',
  overflow: 'scroll',
  borderStyle: 'round',
  borderColor: 'border.unfocused',
  borderTitleColor: 'text.primary',
  paddingX: 1,
} as const;
const PAGES = ['/', '/docs/layout', '/api/orders', '/docs/keys', '/api/users', '/pricing', '/search'];

const requests = (count: number) =>
  Array.from({ length: count }, (_, index) => index + 1).map((number) => (
    <Text key={number}>
      <Text color="text.muted">{String(number).padStart(3)}</Text>{' '}
      <Text color={number % 4 === 0 ? 'warning' : 'success'}>{number % 4 === 0 ? 304 : 200}</Text> GET{' '}
      {PAGES[number % PAGES.length]}
    </Text>
  ));

function paintItems({ visible, width, text }: Surface): void {
  for (let y = visible.y; y < visible.y + visible.height; y++) {
    const share = 0.55 + 0.3 * Math.sin(y * 0.7) + 0.15 * Math.sin(y * 0.13);
    text(0, y, (y + 1).toLocaleString('en').padStart(9), { color: 'text.muted' });
    text(11, y, '━'.repeat(Math.max(0, share * (width - 11))), { color: 'accent.primary' });
  }
}

export const MillionItems: StoryObj = {
  parameters: { keys: ['end'] },
  render: function MillionItems() {
    const ref = useRef<DOMElement>(null);
    const { top } = useScroll(ref);
    return (
      <Box
        ref={ref}
        {...frame}
        height={8}
        autoFocus
        borderTitle={`One canvas, from row ${(top + 1).toLocaleString('en')}`}
      >
        <Canvas height={1_000_000} paint={paintItems} />
      </Box>
    );
  },
};

export const Nested: StoryObj = {
  render: () => (
    <Box {...frame} height={8} borderTitle="Turn the wheel">
      <Text color="text.muted">The inner box scrolls to its end, and then this one.</Text>
      <Box {...frame} height={5} flexShrink={0} borderColor="accent.primary" borderTitle="Requests">
        {requests(9)}
      </Box>
      {requests(9)}
    </Box>
  ),
};

export const StickToEnd: StoryObj = {
  render: function StickToEnd() {
    const [count, setCount] = useState(10);
    useInterval(() => setCount(count + 1), count < 500 ? 400 : null);
    return (
      <Box {...frame} height={8} stickToEnd borderTitle="Follows, until you scroll up">
        {requests(count)}
      </Box>
    );
  },
};
