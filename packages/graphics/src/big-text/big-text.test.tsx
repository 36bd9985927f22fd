import { Box, renderToString, Text } from 'tessera-tui';
import { BigText } from 'tessera-tui/graphics';
import { renderTest } from 'tessera-tui/testing';
import { Stylesheet } from 'tessera-tui/theme';

/** A font one row high, in which each letter stands in brackets. */
const BRACKETS = [
  'flf2a$ 1 1 5 -1 0',
  ...Array.from({ length: 102 }, (_, index) => `[${index < 95 ? String.fromCharCode(32 + index) : '!'}]@@`),
].join('\r\n');

test.each([
  ['pixel', 4],
  ['Small', 4],
  ['ANSI Shadow', 6],
])('%s is in the first frame', (font, rows) => {
  expect(renderToString(<BigText font={font}>L</BigText>).split('\n')).toHaveLength(rows);
});

test.each([
  ['pixel', ['██  ██', '██▄▄██', '██  ██', '▀▀  ▀▀']],
  ['pixel-bold', ['███ ███', '███▄███', '███ ███', '▀▀▀ ▀▀▀']],
  ['quadrant', ['█ █', '█▄█', '█ █', '▀ ▀']],
  ['Small', ['  _  _', ' | || |', ' | __ |', ' |_||_|']],
])('H in %s', async (font, rows) => {
  expect((await renderTest(<BigText font={font}>H</BigText>)).text().split('\n')).toEqual(rows);
});

test.each('Standard,Slant,Bloody,Colossal,Roman,Sub-Zero,Poison,Nancyj,Small Poison,DOS Rebel'.split(','))(
  'the font %s loads',
  (font) => expect(renderToString(<BigText font={font}>Hi</BigText>).split('\n').length).toBeGreaterThan(3),
);

test('a custom font writes spans and lines, and a question mark for what it lacks', async () => {
  const app = await renderTest(
    <BigText flf={BRACKETS} color="red">
      a<Text color="blue">{7}</Text>
      {'\né猫🐈\x1b'}
    </BigText>,
  );
  expect(app.text()).toBe('[a][7]\n[e][?][?]');
  expect([0, 3].map((x) => app.cell(x, 0).color)).toEqual(['red', 'blue']);
});

test('a shadow lies behind the letters, on either side, in the style of its part', async () => {
  const app = await renderTest(
    <Stylesheet css="BigText::part(shadow) { color: green }">
      <BigText flf={BRACKETS} shadow>
        a
      </BigText>
      <BigText flf={BRACKETS} shadow={{ x: -2, y: 0 }} styles={{ shadow: { color: 'blue' } }}>
        b
      </BigText>
    </Stylesheet>,
  );
  expect(app.text()).toBe('[a]\n [a]\n[b[b]');
  expect([app.cell(1, 1).color, app.cell(0, 2).color, app.cell(2, 2).color]).toEqual(['green', 'blue', undefined]);
});

test('in a pixel font, a letter and its shadow share a cell', async () => {
  const app = await renderTest(
    <BigText shadow styles={{ shadow: { color: 'blue' } }}>
      H
    </BigText>,
  );
  expect(app.cell(1, 3)).toMatchObject({ char: '▀', backgroundColor: 'blue' });
});

test('a gradient runs from left to right', async () => {
  const app = await renderTest(
    <BigText flf={BRACKETS} gradient={['#ff0000', '#0000ff']}>
      a
    </BigText>,
  );
  expect([0, 2].map((x) => app.cell(x, 0).color)).toEqual(['#ff0000', '#0000ff']);
});

test('it is cut at its parent, takes no room when empty, and is read as plain text', async () => {
  const narrow = (
    <Box width={4} flexDirection="column">
      <BigText />
      <BigText flf={BRACKETS}>abc</BigText>
    </Box>
  );
  expect((await renderTest(narrow)).text()).toBe('[a][');
  expect((await renderTest(narrow, { isScreenReaderEnabled: true })).text()).toBe('abc');
});

test('a font that is none is named in the error', () => {
  expect(() => renderToString(<BigText font="Nope">a</BigText>)).toThrow('no font named "Nope"');
  expect(() => renderToString(<BigText flf="fonts/mine.flf">a</BigText>)).toThrow('not the text of a FIGlet font');
});
