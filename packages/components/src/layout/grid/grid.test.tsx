import { type ReactNode, useState } from 'react';
import { Box, Text } from 'tessera-tui';
import { Grid, GridItem, Panel } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

const fill = (letter: string): ReactNode => (
  <Box key={letter} flexGrow={1} height={1} overflow="hidden">
    <Text flexShrink={0}>{letter.repeat(90)}</Text>
  </Box>
);
const letters = (text: string): ReactNode[] => [...text].map((letter) => <Text key={letter}>{letter}</Text>);

test('equal columns tile exactly at every width', async () => {
  const app = await renderTest(<Grid columns={3}>{[...'abc'].map(fill)}</Grid>, { columns: 2, rows: 3 });
  for (let width = 3; width < 24; width++) {
    await app.resize(width, 3);
    const sizes = [...'abc'].map((letter) => app.text().split(letter).length - 1);
    expect(app.text()).toHaveLength(width);
    expect(Math.max(...sizes) - Math.min(...sizes)).toBeLessThanOrEqual(1);
  }
});

test('tracks are cells, percentages or shares of the rest', async () => {
  const app = await renderTest(
    <Grid columns={[2, '25%', '1fr', '3fr']} gap={1}>
      {[...'abcde'].map(fill)}
    </Grid>,
    { columns: 11, rows: 3 },
  );
  expect(app.lines()).toEqual(['aa bb c ddd', '', 'ee']);
});

test('a row is as tall as its tallest cell, and a span that does not fit starts the next', async () => {
  const app = await renderTest(
    <Grid columns={2}>
      <Text>{'a\na'}</Text>
      <GridItem columnSpan={9}>{fill('b')}</GridItem>
      {letters('cd')}
    </Grid>,
    { columns: 4, rows: 4 },
  );
  expect(app.lines()).toEqual(['a', 'a', 'bbbb', 'c d']);
});

test('with rows, an item can span them', async () => {
  const app = await renderTest(
    <Grid columns={2} rows={2} height={4}>
      <GridItem rowSpan={2}>
        <Panel flexGrow={1} />
      </GridItem>
      {letters('ab')}
    </Grid>,
    { columns: 8, rows: 4 },
  );
  expect(app.lines()).toEqual(['╭──╮a', '│  │', '│  │b', '╰──╯']);
});

test('the number of columns follows the width, and children keep their state', async () => {
  function Counter(): ReactNode {
    const [count, setCount] = useState(0);
    return (
      <Box onClick={() => setCount(count + 1)}>
        <Text>{count}</Text>
      </Box>
    );
  }
  const app = await renderTest(
    <Grid minColumnWidth={4}>
      {letters('ab')}
      <Counter />
    </Grid>,
    { columns: 12, rows: 2, alternateScreen: true },
  );
  await app.click('0');
  expect(app.lines()).toEqual(['a   b   1', '']);
  await app.resize(10, 2);
  expect(app.lines()).toEqual(['a    b', '1']);
});

test('a count that makes no sense gives one column', async () => {
  const app = await renderTest(<Grid columns={Number.NaN}>{letters('ab')}</Grid>);
  expect(app.text()).toBe('a\nb');
});
