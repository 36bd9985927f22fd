import { Box, Text } from 'tessera-tui';
import { Accordion } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

const ITEMS = [
  { value: 'One', content: 'first' },
  { value: 'Two', content: 'second', disabled: true },
  { value: 'Three', content: 'third' },
];

test('keys move between the headers, and open and close sections', async () => {
  const app = await renderTest(<Accordion items={ITEMS} autoFocus />);
  await app.press('enter', 'down', 'right');
  expect(app.text().split('\n')).toEqual(['  ▾ One', '    first', '  ▸ Two', '▌ ▾ Three', '    third']);
  await app.press('space', 'home', 'left');
  expect(app.text().split('\n')).toEqual(['▌ ▸ One', '  ▸ Two', '  ▸ Three']);
});

test('a click toggles, and exclusive closes the others', async () => {
  const changes: (readonly string[])[] = [];
  const app = await renderTest(
    <Accordion items={ITEMS} exclusive defaultValue={['One']} onChange={(open) => changes.push(open)} />,
  );
  await app.click('Two');
  await app.click('Three');
  expect(app.text().split('\n')).toEqual(['  ▸ One', '  ▸ Two', '▌ ▾ Three', '    third']);
  await app.click('Three');
  expect(changes).toEqual([['Three'], []]);
});

test('keys in the content do not reach the headers', async () => {
  const content = (
    <Box focusable>
      <Text>inside</Text>
    </Box>
  );
  const app = await renderTest(<Accordion items={[{ value: 'A', content }, ITEMS[0]]} autoFocus />);
  await app.press('enter', 'tab', 'enter', 'down');
  expect(app.text().split('\n')).toEqual(['  ▾ A', '    inside', '  ▸ One']);
});

test('it says when it is empty', async () => {
  expect((await renderTest(<Accordion items={[]} />)).text()).toBe('No sections');
});
