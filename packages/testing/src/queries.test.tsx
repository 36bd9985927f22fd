import { useState } from 'react';
import { Box, Text } from 'tessera-tui';
import {
  Button,
  Checkbox,
  Field,
  Form,
  KeyHints,
  List,
  Modal,
  Panel,
  ScrollView,
  Select,
  Slider,
  Table,
  TextInput,
  useDialog,
  useForm,
} from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

function SignUp() {
  const form = useForm({ defaultValues: { name: '', secret: '', plan: 'Free' } });
  const [asks, setAsks] = useState(false);
  return (
    <Panel title={<Text>Sign up</Text>}>
      <Form form={form}>
        <Field form={form} name="name" label="Name" required>
          {(control) => <TextInput autoFocus {...control} />}
        </Field>
        <Field form={form} name="secret" label="Password">
          {(control) => <TextInput mask {...control} />}
        </Field>
        <Field form={form} name="plan" label="Plan">
          {(control) => <Select options={['Free', 'Pro']} {...control} />}
        </Field>
      </Form>
      <Checkbox>Send news</Checkbox>
      <Slider aria-label="Volume" defaultValue={30} />
      <Box>
        <Button onPress={() => setAsks(true)}>Save</Button>
        <Button disabled>Delete</Button>
      </Box>
      <Modal open={asks} title="Sure?">
        <Button onPress={() => setAsks(false)}>Yes</Button>
      </Modal>
    </Panel>
  );
}

test('the tree has roles, names, values and states, and no secret', async () => {
  const app = await renderTest(<SignUp />);
  await app.type('Ada\thunter2');
  expect(app.tree().split('\n')).toEqual([
    'region "Sign up"',
    '  form',
    '    group "Name" [required]',
    '      textbox "Name" = "Ada"',
    '    group "Password"',
    '      textbox "Password" = "•••••••" [focused]',
    '    group "Plan"',
    '      combobox "Plan" = "Free"',
    '  checkbox "Send news"',
    '  slider "Volume" = "30"',
    '  button "Save"',
    '  button "Delete" [disabled]',
  ]);
});

test.each([false, true])(
  'a result can be clicked, and follows its element (alternate screen: %s)',
  async (alternateScreen) => {
    const app = await renderTest(<SignUp />, { alternateScreen, before: 'one\ntwo\n' });
    const [news, save] = [app.getByLabel('Send news'), app.getByRole('button', { name: /^S/ })];
    expect(save.rect).toEqual({ ...app.find('[ Save ]'), width: 8, height: 1 });
    await app.click(news);
    expect(news).toMatchObject({ role: 'checkbox', text: 'Send news', checked: true, focused: true, disabled: false });
    await app.click(app.getByLabel('Plan'));
    await app.click(await app.findByRole('option', { name: 'Pro' }));
    expect(app.getByRole('combobox').text).toBe('Pro');

    await app.click(save);
    const yes = app.getByRole('button', { focused: true });
    await expect(app.click(save)).rejects.toThrow('The button "Save" is covered or out of view.');
    await app.click(yes);
    expect(app.queryByRole('dialog')).toBeNull();
    expect(() => yes.text).toThrow('The button "Yes" has gone.');
  },
);

test.each([
  [{}, 'Clear all?'],
  [{ title: 'Shelf' }, 'Shelf'],
  [{ 'aria-label': 'Warning' }, 'Warning'],
])('a dialog with the options %j is named %j', async (options, name) => {
  function Asks() {
    const dialog = useDialog();
    return <Button onPress={() => void dialog.confirm('Clear all?', options)}>Ask</Button>;
  }
  const app = await renderTest(<Asks />);
  await app.click('Ask');
  expect(app.getByRole('dialog').name).toBe(name);
});

test('a miss shows the screen and its roles, and a slip in a query is no pass', async () => {
  const app = await renderTest(
    <Box>
      <Button>One</Button>
      <Button>Two</Button>
      <Box display="none">
        <Button>Three</Button>
      </Box>
    </Box>,
  );
  expect(() => app.getByRole('button', { name: 'Three' })).toThrow(
    `No element has the role "button" and { name: 'Three' }. The screen shows:\n[ One ][ Two ]\n\nIts roles are:\nbutton "One"\nbutton "Two"`,
  );
  expect(() => app.queryByRole('button')).toThrow('2 elements have the role "button"');
  expect(app.getAllByRole('button', { name: /o/gi }).map(({ name }) => name)).toEqual(['One', 'Two']);
  expect(() => app.queryByRole('button', 'One')).toThrow('A filter is an object');
  expect(() => app.queryByRole('button', { text: 'One' })).toThrow('A filter is an object');
  expect(() => app.queryByRole('buton')).toThrow('There is no role "buton"');
  await expect(app.findAllByLabel('One', 1)).rejects.toThrow("No element has the label 'One'");
  await app.unmount();
  expect(app.tree()).toBe('');
});

test('rows, cells, options, a link in a sentence and what has scrolled away', async () => {
  const app = await renderTest(
    <Box flexDirection="column">
      <Table
        columns={[
          { key: 'city', header: 'City' },
          { key: 'n', header: 'N' },
        ]}
        rows={[
          { city: 'Oslo', n: 1 },
          { city: '東京', n: 2 },
        ]}
      />
      <List aria-label="Fruit" items={['apple', 'lemon']} />
      <Text>
        読む <Text aria-role="link">the docs</Text> now
      </Text>
      <ScrollView height={1}>
        <Text>top</Text>
        <Button>Below</Button>
      </ScrollView>
    </Box>,
  );
  await app.click(app.getByRole('cell', { name: '東京' }));
  expect(app.getByRole('row', { selected: true }).name).toBe('東京 2');
  expect(app.getAllByRole('columnheader').map(({ text }) => text)).toEqual(['City', 'N']);
  await app.click(app.getByRole('option', { name: 'lemon' }));
  expect([app.getByRole('listbox').name, app.getByRole('option', { selected: true }).text]).toEqual(['Fruit', 'lemon']);
  expect(app.getByRole('link').rect).toEqual({ ...app.find('the docs'), width: 8, height: 1 });
  await expect(app.click(app.getByRole('button'))).rejects.toThrow('covered or out of view');
});

test('the tree has no hint that does not fit', async () => {
  const hints = ['save', 'open', 'quit'].map((label) => ({ keys: label[0], label }));
  const app = await renderTest(<KeyHints hints={hints} />, { columns: 16 });
  expect([app.text(), app.tree()]).toEqual(['s save  o open', 'toolbar\n  text "s save o open"']);
});

test('waitFor takes a RegExp, and says what else it does not take', async () => {
  const app = await renderTest(<Text>3 files</Text>);
  const pattern = /\d files/g;
  await app.waitFor(pattern, 0);
  await app.waitFor(pattern, 0);
  await expect(app.waitFor(/folders/, 1)).rejects.toThrow('Waited 1 ms for /folders/. The screen shows:\n3 files');
  await expect(app.waitFor(500)).rejects.toThrow('waitFor takes a text, a RegExp or a function, not 500.');
});
