import { Box } from 'tessera-tui';
import { Button } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

test('Enter, Space and a click each press it once, and the click goes no further', async () => {
  const log: string[] = [];
  const app = await renderTest(
    <Box onClick={() => log.push('outer')}>
      <Button onPress={() => log.push('save')}>Save</Button>
    </Box>,
  );
  expect(app.text()).toBe('[ Save ]');
  await app.press('enter', 'tab', 'enter', 'space');
  await app.click('Save');
  expect(log).toEqual(['save', 'save', 'save']);
  expect(app.text()).toBe('▌ Save ▐');
});

test('a disabled button takes neither the focus nor a click', async () => {
  const log: string[] = [];
  const app = await renderTest(
    <Button disabled onPress={() => log.push('save')}>
      Save
    </Button>,
  );
  await app.press('tab', 'enter');
  await app.click('Save');
  expect(log).toEqual([]);
  expect(app.cell(2, 0)).toMatchObject({ dimColor: true });
});

test('a filled button flips while the mouse is down, and letting go elsewhere cancels', async () => {
  const log: string[] = [];
  const app = await renderTest(
    <Button variant="danger" onPress={() => log.push('delete')}>
      Delete
    </Button>,
    { alternateScreen: true },
  );
  expect(app.cell(2, 0)).toMatchObject({ color: 'red', inverse: true });
  await app.mouseDown('Delete');
  expect(app.cell(2, 0)).toMatchObject({ color: 'red', inverse: false });
  await app.mouseUp(30, 3);
  expect(log).toEqual([]);
});

test('a long label stays on one row', async () => {
  const app = await renderTest(<Button>保存して閉じる</Button>, { columns: 9 });
  expect(app.text()).toBe('[ 保存し…');
});

test('with no colour, a primary button is filled, and the bars of its focus stand outside the fill', async () => {
  const app = await renderTest(<Button variant="primary">OK</Button>, { colorDepth: 'none' });
  const filled = () => [0, 1, 2, 3, 4, 5].filter((x) => app.cell(x, 0).inverse);
  expect(filled()).toEqual([0, 1, 2, 3, 4, 5]);
  await app.press('tab');
  expect([app.text(), filled()]).toEqual(['▌ OK ▐', [1, 2, 3, 4]]);
});

test('the focus does not widen it where ambiguous characters are wide', async () => {
  const app = await renderTest(<Button autoFocus>OK</Button>, { ambiguousWidth: 2 });
  expect(app.text()).toBe('# OK #');
});
