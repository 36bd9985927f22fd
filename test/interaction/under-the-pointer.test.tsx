// Data that changes between the presses of a double click, or between a press and its release.
import {
  Breadcrumb,
  GridSelector,
  List,
  LogBuffer,
  LogView,
  Modal,
  RadioGroup,
  Table,
  Tree,
} from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

const WINDOW = { columns: 40, rows: 6, alternateScreen: true };
const BEFORE = ['aaaa', 'bbbb', 'cccc', 'dddd'];
const AFTER = ['aaaa', 'cccc', 'dddd'];
const same = (item) => item;

describe.each(
  Object.entries({
    List: (items, act) => <List items={items} getKey={same} onActivate={act} />,
    Table: (items, act) => (
      <Table rows={items} getKey={same} columns={[{ key: 'name', value: same }]} onActivate={act} />
    ),
    Tree: (items, act) => <Tree items={items.map((id) => ({ id, label: id }))} onActivate={({ id }) => act(id)} />,
  }),
)('a double click in a %s', (_name, view) => {
  test.each([
    [BEFORE, ['bbbb']],
    [AFTER, []],
  ])('with %j at its second press activates %j', async (items, expected) => {
    const acted = [];
    const act = (item) => acted.push(item);
    const app = await renderTest(view(BEFORE, act), WINDOW);
    const place = app.find('bbbb');
    await app.click(place);
    await app.rerender(view([...items], act));
    await app.click(place);
    expect(acted).toEqual(expected);
  });
});

test('a double click in a log activates no line that has only just come under it', async () => {
  const [buffer, acted] = [new LogBuffer({ capacity: 4 }), []];
  for (const line of BEFORE) buffer.push(line);
  const app = await renderTest(<LogView buffer={buffer} onActivate={({ message }) => acted.push(message)} />, WINDOW);
  const place = app.find('bbbb');
  await app.click(place);
  buffer.push('eeee');
  await app.advance(100);
  await app.click(place);
  await app.doubleClick('dddd');
  expect(acted).toEqual(['dddd']);
});

test('a double click that closes a dialog does not activate the row behind it', async () => {
  const acted = [];
  const view = (isOpen) => (
    <>
      <List items={BEFORE} onActivate={(item) => acted.push(item)} />
      <Modal open={isOpen} />
    </>
  );
  const app = await renderTest(view(true), WINDOW);
  await app.click(3, 1);
  await app.rerender(view(false));
  await app.click(3, 1);
  expect([acted, app.lines()[1]]).toEqual([[], '› bbbb']);
});

test.each(
  Object.entries({
    RadioGroup: (items, act) => <RadioGroup options={items} onChange={act} />,
    GridSelector: (items, act) => <GridSelector options={items} columns={3} onChange={act} />,
    Breadcrumb: (items, act) => <Breadcrumb items={items} onActivate={act} />,
  }),
)('in a %s a press on one item is no click on the one that takes its place', async (_name, view) => {
  const acted = [];
  const act = (item) => acted.push(item);
  const app = await renderTest(view(BEFORE, act), WINDOW);
  const place = app.find('bbbb');
  await app.mouseDown(place);
  await app.rerender(view(AFTER, act));
  await app.mouseUp(place);
  await app.click('dddd');
  expect(acted).toEqual(['dddd']);
});
