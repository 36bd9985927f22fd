import { Box, Text } from 'tessera-tui';
import { Panel } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

test('the title and the footer are set into the border', async () => {
  const app = await renderTest(
    <Panel title="Files" footer="1/3">
      <Text>a</Text>
      <Text>b</Text>
    </Panel>,
    { columns: 14, rows: 4 },
  );
  expect(app.lines()).toEqual(['╭─ Files ────╮', '│ a          │', '│ b          │', '╰────── 1/3 ─╯']);
});

test('a long title is cut, and content stays inside the border', async () => {
  const app = await renderTest(
    <Panel title="日本語のタイトル" footer="x" footerAlign="left" height={3} padding={0}>
      <Text>{'a\nb\nc'}</Text>
    </Panel>,
    { columns: 13, rows: 4 },
  );
  expect(app.lines()).toEqual(['╭─ 日本語… ─╮', '│a          │', '╰─ x ───────╯', '']);
});

test('the props that arrange children reach them', async () => {
  const app = await renderTest(
    <Panel flexDirection="row" gap={2} paddingX={2}>
      <Text>a</Text>
      <Text>b</Text>
    </Panel>,
    { columns: 12, rows: 3 },
  );
  expect(app.lines()[1]).toBe('│  a  b    │');
});

test('the border and the title show the focus within', async () => {
  const app = await renderTest(
    <Panel title="T">
      <Box focusable height={1} />
    </Panel>,
  );
  expect([app.cell(0, 0), app.cell(3, 0)]).toMatchObject([{ color: 'gray' }, { bold: false }]);
  await app.press('tab');
  expect([app.cell(0, 0), app.cell(3, 0)]).toMatchObject([{ color: 'cyan' }, { bold: true }]);
});

test('bare text will do as content', async () => {
  const app = await renderTest(<Panel>{3} left</Panel>, { columns: 10, rows: 3 });
  expect(app.lines()[1]).toBe('│ 3 left │');
});

test('a title that is cut at a wide character has no border in it', async () => {
  const app = await renderTest(<Panel title="日本語の題名" />, { columns: 12, rows: 3 });
  expect(app.lines()[0]).toBe('╭─ 日本…  ─╮');
});
