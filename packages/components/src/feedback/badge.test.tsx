import { Badge } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';
import { Stylesheet } from 'tessera-tui/theme';

test('a badge has the colour of its status', async () => {
  const app = await renderTest(
    <>
      <Badge status="success">ok</Badge>
      <Badge status="error" variant="outline">
        no
      </Badge>
    </>,
  );
  expect(app.text()).toBe(' ok\n[no]');
  expect([app.cell(0, 0), app.cell(1, 1)]).toMatchObject([
    { color: 'green', inverse: true },
    { color: 'red', inverse: false },
  ]);
});

test('a stylesheet overrides its defaults, and its props override the stylesheet', async () => {
  const css = 'Badge { color: blue } Badge::part(label) { font-weight: normal; font-style: italic }';
  const app = await renderTest(
    <Stylesheet css={css}>
      <Badge styles={{ label: { italic: false } }}>ok</Badge>
    </Stylesheet>,
  );
  expect(app.cell(1, 0)).toMatchObject({ color: 'blue', bold: false, italic: false });
});
