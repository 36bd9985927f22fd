import { memo, type ReactNode, useState } from 'react';
import { Box, Text, useInput } from 'tessera-tui';
import { Stylesheet, ThemeProvider } from 'tessera-tui/theme';
import { mount, timeSteps } from './harness.js';
import { range } from './range.js';
import { report } from './report.js';

const Cell = memo(({ kind, value }: { kind: number; value: number }) => (
  <Box width={10} className={`cell kind-${kind}`}>
    <Text color="accent.primary">{String(value).padStart(8)}</Text>
  </Box>
));
const Row = memo(({ y, count }: { y: number; count: number }) => (
  <Box className="row">
    {range(20).map((x) => (
      <Cell key={x} kind={(x + 20 * y) % 50} value={x === 9 ? count : x * y} />
    ))}
  </Box>
));
/** 25 rows of 20 cells of two nodes each. */
const screen = (count: number): ReactNode => range(25).map((y) => <Row key={y} y={y} count={y === 12 ? count : 0} />);

const css = range(50)
  .map(
    (kind) =>
      `.kind-${kind} { --kind: ${kind} } .row > .kind-${kind} Text { font-style: italic } .kind-${kind}:hover { background: bg.highlight } #item-${kind}:focus Text { color: error }`,
  )
  .join('\n');

/** The providers stay still, as in an app, where the state that changes is below them. */
function drive(wrap: (children: ReactNode) => ReactNode): ReturnType<typeof mount> {
  function Counter(): ReactNode {
    const [count, setCount] = useState(0);
    useInput(() => setCount(count + 1));
    return screen(count);
  }
  return mount(wrap(<Counter />));
}

await report('A screen of 1,000 nodes, with a theme and 200 rules', async () => {
  const plain = drive((children) => children);
  const styled = drive((children) => (
    <ThemeProvider theme="nord">
      <Stylesheet css={css}>{children}</Stylesheet>
    </ThemeProvider>
  ));
  const hover = (count: number): void => styled.send(`\x1b[<35;${1 + (count % 20) * 10};5M`);
  const [bare, themed, hovered] = await timeSteps([() => plain.send('n'), () => styled.send('n'), hover], 1000);
  plain.unmount();
  styled.unmount();
  return [
    { name: 'one cell changes, plain', value: bare, unit: 'ms' },
    { name: 'one cell changes, styled, against plain', value: themed / bare, unit: '×', atMost: 1.2 },
    { name: 'the pointer moves to another cell', value: hovered, unit: 'ms' },
  ];
});
