import fc from 'fast-check';
import type { ComponentType, ReactNode } from 'react';
import { Box, type BoxProps, LayoutBoundary, Text } from 'tessera-tui';
import { renderTest } from 'tessera-tui/testing';

const Column = ({ children }: { children?: ReactNode }): ReactNode => <Box flexDirection="column">{children}</Box>;

const state = fc.record({
  width: fc.integer({ min: 8, max: 30 }),
  order: fc.shuffledSubarray([0, 1, 2]),
  words: fc.array(fc.integer({ min: 0, max: 9 }), { minLength: 3, maxLength: 3 }),
  hidden: fc.nat(5),
});
type State = typeof state extends fc.Arbitrary<infer Value> ? Value : never;

const scene = (Group: ComponentType<{ children?: ReactNode }>, outer: BoxProps, now: State): ReactNode => (
  <Box width={now.width} {...outer}>
    <Group>
      {now.order.map((key) => (
        <Group key={key}>
          <Box display={key === now.hidden ? 'none' : 'flex'} flexDirection="column" borderStyle="single">
            <Group>
              <Text>{`${key} ab `.repeat(now.words[key])}</Text>
            </Group>
          </Box>
        </Group>
      ))}
    </Group>
  </Box>
);

test.each<BoxProps>([
  { flexDirection: 'column' },
  { flexDirection: 'column', alignItems: 'flex-start' },
  { flexDirection: 'column', height: 6, overflow: 'scroll', stickToEnd: true },
  { flexDirection: 'row' },
])('after any changes, boundaries in %j show what plain columns show', async (outer) => {
  const property = fc.asyncProperty(fc.array(state, { minLength: 2, maxLength: 5 }), async (states) => {
    const app = await renderTest(null, { columns: 30, rows: 40 });
    for (const now of states) {
      await app.rerender(scene(LayoutBoundary, outer, now));
      const plain = await renderTest(scene(Column, outer, now), { columns: 30, rows: 40 });
      expect(app.lines()).toEqual(plain.lines());
      await plain.unmount();
    }
    await app.unmount();
  });
  await fc.assert(property, { seed: 1, numRuns: 15 });
});
