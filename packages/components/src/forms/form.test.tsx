import { type ReactNode, StrictMode } from 'react';
import { Box, Text } from 'tessera-tui';
import {
  Button,
  Checkbox,
  Field,
  type FieldControl,
  type FieldValidator,
  Form,
  type FormModel,
  Slider,
  TextInput,
  type UseFormOptions,
  useForm,
} from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';
import { z } from 'zod';

interface Account {
  name: string;
  mail: string;
}

interface Setup extends Partial<UseFormOptions<Account, unknown>> {
  readonly name?: FieldValidator<string> | FieldValidator<string>[];
  readonly required?: boolean;
}

async function open({ name, required, ...options }: Setup = {}) {
  const submitted: unknown[] = [];
  let latest: FormModel<Account>;
  function SignUp(): ReactNode {
    const form = useForm({
      defaultValues: { name: '', mail: '' },
      onSubmit: (values) => submitted.push(values),
      ...options,
    });
    latest = form;
    return (
      <Form form={form}>
        <Field form={form} name="name" label="Name" helperText="As on the door" required={required} validate={name}>
          {(control) => <TextInput {...control} autoFocus />}
        </Field>
        <Field form={form} name="mail" label="Mail" required={required}>
          {(control) => <TextInput {...control} />}
        </Field>
      </Form>
    );
  }
  const app = await renderTest(
    <StrictMode>
      <SignUp />
    </StrictMode>,
    { columns: 30, rows: 8 },
  );
  return { app, submitted, form: () => latest };
}

/** A validator whose answers the test gives. */
function slow() {
  const calls: { signal: AbortSignal; answer: (message?: string) => void }[] = [];
  const validate: FieldValidator<string> = (_, { signal }) =>
    new Promise<string | undefined>((answer) => calls.push({ signal, answer }));
  return { calls, validate };
}

test('Tab goes from field to field, and Enter submits', async () => {
  const { app, submitted, form } = await open();
  expect(form().isDirty).toBe(false);
  await app.send('Ada\ta@b\r');
  expect(app.text().split('\n')).toEqual(['  Name', '  Ada', '  As on the door', '▌ Mail', '  a@b']);
  expect([submitted, form().isDirty]).toEqual([[{ name: 'Ada', mail: 'a@b' }], true]);
  await app.press('shift+tab');
  expect(app.cursor()).toMatchObject({ x: 5, y: 1 });
});

test('a submit shows all errors and focuses the first', async () => {
  const { app, submitted, form } = await open({ required: true });
  await app.press('tab', 'enter');
  expect(app.text().split('\n')).toEqual(['▌ Name *', '', '  ✗ Required', '  Mail *', '', '  ✗ Required']);
  expect([app.cell(2, 2).color, submitted]).toEqual(['red', []]);
  await app.type('A\n');
  expect([app.lines()[2], app.cursor().y, form().errors]).toEqual(['  As on the door', 4, { mail: 'Required' }]);
});

test('an error waits until the field is left, and a click on a label focuses its widget', async () => {
  const { app } = await open({ name: z.string().min(3, 'Too short') });
  await app.type('A');
  expect(app.lines()[2]).toBe('  As on the door');
  await app.click('Mail');
  expect([app.lines()[2], app.cursor().y]).toEqual(['  ✗ Too short', 4]);
});

test('a warning shows at once, gives way to an error, and does not hold a submit back', async () => {
  const { app, submitted } = await open({
    name: [() => ({ status: 'warning', message: 'Odd' }), (text) => (text === 'ab' ? 'No' : undefined)],
  });
  await app.type('a');
  expect([app.lines()[2], app.cell(2, 2).color]).toEqual(['  ! Odd', 'yellow']);
  await app.type('\nb\n');
  expect([app.lines()[2], submitted.length]).toEqual(['  ✗ No', 1]);
});

test('a stale answer is dropped, and its signal aborted', async () => {
  const { calls, validate } = slow();
  const { app } = await open({ name: validate });
  await app.type('ab\t');
  expect([app.lines()[2], calls.map(({ signal }) => signal.aborted)]).toEqual(['  Checking…', [true, false]]);
  calls[1].answer('Taken');
  await app.waitFor('Taken');
  calls[0].answer('Stale');
  await app.settle();
  expect(app.lines()[2]).toBe('  ✗ Taken');
});

test('a submit waits for async checks, and happens once', async () => {
  const { calls, validate } = slow();
  const { app, submitted, form } = await open({ name: validate });
  await app.press('enter', 'enter');
  expect([submitted, form().isSubmitting, calls.length]).toEqual([[], true, 1]);
  calls[0].answer();
  await app.waitFor(() => !form().isSubmitting);
  expect(submitted).toHaveLength(1);
});

test.each(['an edit', 'the end of the form'])('%s gives up a submit that is being checked', async (cause) => {
  const { calls, validate } = slow();
  const { app, submitted, form } = await open({ name: validate });
  const outcome = form().submit();
  await (cause === 'an edit' ? app.type('a') : app.rerender(null));
  for (const { answer } of calls) answer();
  expect([await outcome, submitted]).toEqual([false, []]);
});

test('a schema puts its issues at their fields, and its output is submitted', async () => {
  const schema = z.object({
    name: z.string().transform((text) => text.length),
    mail: z.string().refine(async (text) => text.includes('@'), 'Not an address'),
  });
  const { app, submitted } = await open({ schema });
  await app.type('Ada\n');
  await app.waitFor('▌ Mail');
  expect(app.lines()[5]).toBe('  ✗ Not an address');
  await app.type('@\n');
  await app.waitFor(() => submitted.length > 0);
  expect(submitted).toEqual([{ name: 3, mail: '@' }]);
});

test('an error about two fields goes when either changes', async () => {
  const { app } = await open({ validate: ({ name, mail }) => ({ mail: name === mail ? 'The same' : undefined }) });
  await app.press('enter');
  expect(app.lines()[5]).toBe('  ✗ The same');
  await app.press('shift+tab', 'a');
  expect(app.lines()[5]).toBe('');
});

test.each<[Setup, string]>([
  [{ onSubmit: () => Promise.reject(new Error('Offline')) }, '✗ Offline'],
  [{ schema: z.object({}).refine(() => false, 'Not today') }, '✗ Not today'],
  [{ schema: z.object({ age: z.number('Missing') }) }, '✗ age: Missing'],
  [{ validate: () => JSON.parse('null').name }, '✗ Cannot read'],
  [{ name: () => Promise.reject(new Error('Timed out')) }, '✗ Timed out'],
])('what goes wrong is never silent: %#', async (setup, message) => {
  const { app, form } = await open(setup);
  expect(await form().submit()).toBe(false);
  await app.settle();
  expect(app.text()).toContain(message);
});

test('an error set while submitting is focused, and reset starts over', async () => {
  const { app, form } = await open({ onSubmit: () => form().setError('mail', 'In use') });
  await app.type('Ada\n');
  expect(app.lines().slice(3, 6)).toEqual(['▌ Mail', '', '  ✗ In use']);
  form().reset({ name: 'Bo', mail: '' });
  await app.settle();
  expect([app.lines()[1], app.lines()[5], form().isDirty]).toEqual(['  Bo', '', false]);
});

test('any widget will do, a disabled field is not checked, and the values are typed', async () => {
  const Toggle = ({ value, onChange }: FieldControl<boolean>): ReactNode => (
    <Box>
      <Box focusable onKeyDown={(key) => key.text === ' ' && onChange(!value)}>
        <Text>{value ? 'yes' : 'no'}</Text>
      </Box>
    </Box>
  );
  const sizes: number[] = [];
  function Terms(): ReactNode {
    const form = useForm({
      defaultValues: { code: '', size: '7', agreed: false },
      schema: z.object({ size: z.string().transform(Number) }),
      onSubmit: ({ size }) => sizes.push(size),
    });
    // @ts-expect-error The value is a string.
    void (() => form.setValue('size', 1));
    return (
      <Form form={form}>
        <Field form={form} name="code" label="Code" labelWidth={8} required disabled>
          {(control) => <TextInput {...control} />}
        </Field>
        <Field form={form} name="agreed" label="Agree" labelWidth={8} required="Please do">
          {(control) => <Toggle {...control} />}
        </Field>
        <Field form={form} name="size">
          {(control) => <TextInput {...control} autoFocus />}
        </Field>
      </Form>
    );
  }
  const app = await renderTest(<Terms />);
  await app.press('ctrl+s');
  expect(app.text().split('\n')).toEqual(['  Code *', '', '▌ Agree * no', '          ✗ Please do', '  7']);
  await app.type(' \n');
  expect(sizes).toEqual([7]);
});

test('it works with the other widgets, and a button submits it once', async () => {
  const submitted: unknown[] = [];
  function Rent(): ReactNode {
    const form = useForm({ defaultValues: { rent: 50, pets: false }, onSubmit: (values) => submitted.push(values) });
    return (
      <Form form={form}>
        <Field form={form} name="rent">
          {(control) => <Slider {...control} autoFocus />}
        </Field>
        <Field form={form} name="pets" required>
          {(control) => <Checkbox {...control} />}
        </Field>
        <Button onPress={form.submit}>Save</Button>
      </Form>
    );
  }
  const app = await renderTest(<Rent />);
  await app.press('right');
  await app.click('Save');
  await app.press('space', 'tab', 'enter');
  expect(submitted).toEqual([{ rent: 51, pets: true }]);
});
