import type { ReactNode } from 'react';
import { Box, Text } from 'tessera-tui';
import {
  Divider,
  FileTree,
  Inspector,
  Modal,
  Panel,
  ProgressBar,
  ScrollView,
  SearchPalette,
  Splitter,
  Tabs,
} from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

const screen = async (element: ReactNode, columns: number, rows: number): Promise<string[]> =>
  (await renderTest(element, { columns, rows })).lines();

test('a label sits at the start, the centre or the end, and is cut to fit', async () => {
  const dividers = (
    <>
      <Divider />
      <Divider label="ab" />
      <Divider label="ab" labelAlign="center" />
      <Divider label="ab" labelAlign="end" />
      <Divider label="much too long" />
    </>
  );
  expect(await screen(dividers, 10, 5)).toEqual(['──────────', '─ ab ─────', '─── ab ───', '───── ab ─', '─ much … ─']);
});

test('it runs through padding to the border, unless it is told not to or has a margin', async () => {
  const panel = (
    <Panel>
      <Box flexDirection="column" paddingX={1}>
        <Divider />
      </Box>
      <Divider join={false} />
      <Divider marginLeft={1} />
    </Panel>
  );
  expect(await screen(panel, 8, 5)).toEqual(['╭──────╮', '├──────┤', '│ ──── │', '│  ────┤', '╰──────╯']);
});

test('dividers join each other, and make a cross from both sides', async () => {
  const half = (
    <Box flexGrow={1} flexDirection="column" paddingY={1}>
      <Divider />
    </Box>
  );
  const panel = (
    <Panel flexDirection="row">
      {half}
      <Divider orientation="vertical" />
      {half}
    </Panel>
  );
  expect(await screen(panel, 9, 5)).toEqual(['╭───┬───╮', '│   │   │', '├───┼───┤', '│   │   │', '╰───┴───╯']);
});

test.each([
  ['double', 'single', '╟──╢'],
  ['single', 'double', '╞══╡'],
  ['single', 'bold', '┝━━┥'],
  ['classic', 'classic', '+--+'],
  ['classic', 'single', '+──+'],
  ['single', 'classic', '├--┤'],
] as const)('a %s border takes a %s line', async (outer, inner, row) => {
  const panel = (
    <Panel borderStyle={outer} padding={0}>
      <Divider borderStyle={inner} />
    </Panel>
  );
  expect((await screen(panel, 4, 3))[1]).toBe(row);
});

test('it leaves a title and a scrollbar alone', async () => {
  const titled = (
    <Panel title="a-b" flexDirection="row" height={3}>
      <Divider orientation="vertical" marginLeft={2} />
    </Panel>
  );
  expect(await screen(titled, 9, 3)).toEqual(['╭─ a-b ─╮', '│   │   │', '╰───┴───╯']);
  const scrolled = (
    <ScrollView height={2}>
      <Divider />
      <Divider />
      <Divider />
    </ScrollView>
  );
  expect(await screen(scrolled, 4, 2)).toEqual(['───┃', '───│']);
});

test('the joins follow a line that moves, and go with it', async () => {
  const panel = (text: string | undefined): ReactNode => (
    <Panel flexDirection="row" paddingY={1}>
      <Text>{text ?? 'x'}</Text>
      {text && <Divider orientation="vertical" />}
    </Panel>
  );
  const app = await renderTest(panel('a'), { columns: 8, rows: 5 });
  expect(app.lines()).toEqual(['╭──┬───╮', '│  │   │', '│ a│   │', '│  │   │', '╰──┴───╯']);
  await app.rerender(panel('ab'));
  expect(app.lines()).toEqual(['╭───┬──╮', '│   │  │', '│ ab│  │', '│   │  │', '╰───┴──╯']);
  await app.rerender(panel(undefined));
  expect(app.lines()).toEqual(['╭──────╮', '│      │', '│ x    │', '│      │', '╰──────╯']);
});

test('a vertical line runs through the middle of its label', async () => {
  const row = (
    <Box height={3}>
      <Divider orientation="vertical" label="and" />
    </Box>
  );
  expect(await screen(row, 5, 3)).toEqual([' │', 'and', ' │']);
});

test('a box whose only side is its bottom or its right joins too', async () => {
  const side = { borderStyle: 'single', borderTop: false, borderLeft: false, borderJoin: true } as const;
  const panel = (
    <Panel>
      <Box {...side} borderRight={false} height={2} />
      <Box {...side} borderBottom={false} height={1} width={2} />
    </Panel>
  );
  expect(await screen(panel, 8, 5)).toEqual(['╭──────╮', '│      │', '├──┬───┤', '│  │   │', '╰──┴───╯']);
});

const RULES = {
  Divider: <Divider />,
  FileTree: <FileTree root="docs/none" searchable watch={false} gitStatus={false} />,
  SearchPalette: <SearchPalette items={['a']} />,
  Tabs: <Tabs items={['a', 'b']} defaultValue="b" />,
  Inspector: <Inspector sections data={{ a: { b: 1 }, c: { d: 2 } }} />,
  Splitter: (
    <Splitter orientation="vertical" height={5}>
      <Text>a</Text>
      <Text>b</Text>
    </Splitter>
  ),
};

test.each(Object.keys(RULES))('the rule of a %s joins any border, through any padding', async (name) => {
  for (const asciiOnly of [false, true]) {
    const app = await renderTest(null, { columns: 24, rows: 9, asciiOnly });
    for (const [borderStyle, row] of Object.entries({ round: /^├.*┤$/m, double: /^╟.*╢$/m, classic: /^\+.*\+$/m })) {
      for (const paddingX of [0, 2]) {
        await app.rerender(<Panel {...{ borderStyle, paddingX }}>{RULES[name]}</Panel>);
        expect(app.text().split('\n').slice(1, -1).join('\n')).toMatch(asciiOnly ? /^\+.*\+$/m : row);
      }
    }
  }
});

test('in ASCII, heavy lines differ from light ones, and join', async () => {
  const panel = (
    <Panel borderStyle="bold">
      <ProgressBar value={0.5} />
      <Divider />
      <Box>
        <Divider orientation="vertical" marginRight={1} />
        <ScrollView height={2} flexGrow={1}>
          <Text>{'a\nb\nc\nd'}</Text>
        </ScrollView>
      </Box>
    </Panel>
  );
  expect((await renderTest(panel, { columns: 15, rows: 6, asciiOnly: true })).lines()).toEqual([
    '+=============+',
    '# ===---  50% #',
    '+-+-----------+',
    '# | a       # #',
    '# | b       | #',
    '+=+===========+',
  ]);
});

test('in ASCII, a line behind a dialog stays joined', async () => {
  const view = (
    <>
      <Panel>
        <Divider />
      </Panel>
      <Modal />
    </>
  );
  const app = await renderTest(view, { columns: 8, rows: 12, asciiOnly: true, alternateScreen: true });
  expect(app.lines()[1]).toBe('+------+');
});
