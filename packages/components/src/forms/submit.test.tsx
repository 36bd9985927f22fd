import { Activity, Suspense, use, useCallback, useState } from 'react';
import { Box, Text, useInput } from 'tessera-tui';
import { Field, Form, NumberInput, TextInput, useForm } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

const NEVER = new Promise(() => {});
const Sibling = ({ suspends }) => (suspends ? use(NEVER) : null);

/** A function whose answers the test gives. */
function slow() {
  const calls = [];
  return Object.assign((value) => new Promise((resolve, reject) => calls.push({ value, resolve, reject })), { calls });
}

/** A form with the fields `name` and `mail`. `busy` is what it does to them while it is submitting. */
async function open(first = {}) {
  const sent = [];
  let form;
  function SignUp({ name, mail, busy, mode = 'visible', onSubmit = (values) => sent.push(values), ...options }) {
    form = useForm({ defaultValues: { name: 'a', mail: '' }, onSubmit, ...options });
    const is = (how) => busy === how && form.isSubmitting;
    if (is('swaps')) return <Text>Saving…</Text>;
    return (
      <Form form={form}>
        <Field form={form} name="name" label="Name" disabled={is('disables the fields')} {...name}>
          {(control) => <TextInput {...control} autoFocus disabled={is('disables the inputs')} />}
        </Field>
        <Activity mode={mode}>
          {mail !== null && (
            <Field form={form} name="mail" label="Mail" disabled={is('disables the fields')} {...mail}>
              {(control) => <TextInput {...control} disabled={is('disables the inputs')} />}
            </Field>
          )}
        </Activity>
      </Form>
    );
  }
  const view = ({ suspends, ...props }) => (
    <Suspense>
      <SignUp {...props} />
      <Sibling suspends={suspends} />
    </Suspense>
  );
  const app = await renderTest(view(first), { columns: 30, rows: 8 });
  return { app, sent, form: () => form, change: (props) => app.rerender(view({ ...first, ...props })) };
}

test.each(['swaps', 'disables the fields', 'disables the inputs'])(
  'a form that %s while submitting is refused, and the wrong field gets the error and the keys',
  async (busy) => {
    const validate = slow();
    const { app, sent, form } = await open({ busy, mail: { validate } });
    await app.press('enter');
    validate.calls.at(-1).resolve('Taken');
    await app.waitFor('✗ Taken');
    expect([sent, form().error, app.lines()[3]]).toEqual([[], undefined, '▌ Mail']);
    await app.type('x');
    expect(form().values).toEqual({ name: 'a', mail: 'x' });
  },
);

test('a field that an Activity hides is checked, and named', async () => {
  const { app, sent } = await open({ mode: 'hidden', mail: { required: true } });
  await app.press('enter');
  expect([sent, app.lines()[3]]).toEqual([[], '✗ mail: Required']);
});

test('a field that goes during its check refuses that submit, and not the next', async () => {
  const validate = slow();
  const { app, sent, change } = await open({ mail: { validate } });
  await app.press('enter');
  await change({ mail: null });
  validate.calls[0].resolve('Taken');
  await app.waitFor('✗ mail: Taken');
  expect(sent).toEqual([]);
  await app.press('enter');
  expect([sent.length, app.text().includes('Taken')]).toEqual([1, false]);
});

test('a submit after the form has gone is still checked', async () => {
  const { app, sent, form } = await open({ mail: { required: true } });
  await app.rerender(null);
  expect([await form().submit(), sent]).toEqual([false, []]);
});

test("a sibling's fallback neither gives up a submit nor takes the focus for good", async () => {
  const validate = slow();
  const { app, sent, form, change } = await open({ name: { validate } });
  await app.press('enter');
  await change({ suspends: true });
  validate.calls[0].resolve();
  await change({});
  await app.type('b');
  expect([sent, form().values.name]).toEqual([[{ name: 'a', mail: '' }], 'ab']);
});

test('a key and Enter in one read give up the waiting submit, and make a new one', async () => {
  const validate = slow();
  const { app, sent } = await open({ name: { validate } });
  await app.send('\rb\r');
  for (const { resolve } of validate.calls) resolve();
  await app.settle();
  expect(sent).toEqual([{ name: 'ab', mail: '' }]);
});

test('Enter after a change waits for the onSubmit before it, and Enter without one does nothing', async () => {
  const onSubmit = slow();
  const { app } = await open({ onSubmit });
  await app.send('\r\rb\r\r');
  expect(onSubmit.calls).toHaveLength(1);
  for (const index of [0, 1]) {
    onSubmit.calls[index].resolve();
    await app.settle();
  }
  expect(onSubmit.calls.map(({ value }) => value.name)).toEqual(['a', 'ab']);
});

const longerThan = (length) => (text) => (text.length > length ? undefined : 'Wrong');

test.each([
  ['required is dropped', { mail: { required: 'Wrong' } }, { mail: {} }],
  ['the field is disabled', { mail: { required: 'Wrong' } }, { mail: { required: 'Wrong', disabled: true } }],
  ['the field is removed', { mail: { required: 'Wrong' } }, { mail: null }],
  ['a hidden field is removed', { mode: 'hidden', mail: { required: 'Wrong' } }, { mail: null }],
  ['a hidden field is no longer required', { mode: 'hidden', mail: { required: 'Wrong' } }, { mail: {} }],
  ['a limit is lowered', { name: { validate: longerThan(5) } }, { name: { validate: longerThan(0) } }],
  ['an async rule is dropped', { name: { validate: async () => 'Wrong' } }, { name: {} }],
  ['an async rule is replaced', { name: { validate: async () => 'Wrong' } }, { name: { validate: async () => {} } }],
  ["the form's rule is dropped", { validate: () => ({ name: 'Wrong' }) }, { validate: undefined }],
])('an error goes when %s', async (_name, before, after) => {
  const { app, change } = await open(before);
  await app.press('enter');
  await app.waitFor('Wrong');
  await change(after);
  expect(app.text()).not.toContain('Wrong');
});

test.each([
  ['is async', (count) => Promise.resolve(`Wrong ${count}`), 1],
  ['never says the same twice', (count) => `Wrong ${count}`, 2],
])('a rule that is written in place and %s is not asked without end', async (_name, answer, most) => {
  let calls = 0;
  function Inline() {
    const form = useForm({ defaultValues: { name: '' } });
    return (
      <Form form={form}>
        <Field form={form} name="name" validate={() => answer(++calls)}>
          {(control) => <TextInput {...control} autoFocus />}
        </Field>
      </Form>
    );
  }
  const app = await renderTest(<Inline />);
  await app.press('enter');
  await app.waitFor('Wrong');
  expect(calls).toBeLessThanOrEqual(most);
});

test('a reset cuts off the result of the old submit, and lets a new one begin', async () => {
  const onSubmit = slow();
  const { app, form } = await open({ onSubmit });
  await app.press('enter');
  form().reset();
  await app.press('enter');
  onSubmit.calls[0].reject(new Error('Offline'));
  await app.settle();
  expect([form().error, form().isSubmitting, onSubmit.calls.length]).toEqual([undefined, true, 2]);
});

test('an onSubmit that begins by emptying the form still shows its failure', async () => {
  const { app, form } = await open({ onSubmit: () => form().reset() ?? Promise.reject(new Error('Offline')) });
  await app.press('enter');
  expect(form().error).toBe('Offline');
});

test.each([
  ['gaps in a list of validators', { name: { validate: [undefined, false, null, () => 'Not valid'] } }],
  ['a schema that fails with no issues', { schema: { '~standard': { version: 1, validate: () => ({ issues: [] }) } } }],
])('nothing gets past %s', async (_name, props) => {
  const { app, sent } = await open(props);
  await app.press('enter');
  expect([sent, app.text().includes('Not valid')]).toEqual([[], true]);
});

test('a reset cuts off the setError of the old submit, and no other', async () => {
  const save = slow();
  const { app, form } = await open({ onSubmit: async () => form().setError('name', await save()) });
  const old = form().submit();
  form().reset();
  form().setError('mail', 'From elsewhere');
  await app.waitFor('From elsewhere');
  const next = form().submit();
  save.calls[0].resolve('Old');
  expect(await old).toBe(false);
  await app.settle();
  expect(form().errors).toEqual({});
  save.calls[1].resolve('New');
  expect(await next).toBe(false);
  await app.waitFor('✗ New');
});

test.each([
  ['sets an error', (form) => form.setError('name', 'Wrong')],
  ['throws', () => Promise.reject(new Error('Wrong'))],
])('an onSubmit that waits, empties the form and %s is heard', async (_name, fail) => {
  async function onSubmit() {
    await Promise.resolve();
    form().reset();
    await Promise.resolve();
    await fail(form());
  }
  const { app, form } = await open({ onSubmit });
  expect(await form().submit()).toBe(false);
  await app.waitFor('✗ Wrong');
});

test.each([
  [new Error('Wrong'), 'Wrong'],
  [{ message: 'Wrong' }, 'Wrong'],
  [[undefined, 'Wrong'], 'Wrong'],
  [{ valid: false }, 'A validator must give a message, { status, message } or nothing'],
  [[], undefined],
  [false, undefined],
])('a validator that answers %j gives the error %j', async (answer, error) => {
  const { app, sent, form } = await open({ name: { validate: () => answer } });
  await app.press('enter');
  expect([form().errors.name, sent.length]).toEqual([error, error ? 0 : 1]);
});

const asyncIn = (region) => async () => (region === 'eu' ? 'Wrong' : undefined);
const schemaIn = (region) => ({
  '~standard': { validate: async (value) => (region === 'eu' ? { issues: [{ message: 'Wrong' }] } : { value }) },
});

test.each([
  ["a field's function", (region) => ({ name: { validate: asyncIn(region) } })],
  ["a field's schema", (region) => ({ name: { validate: schemaIn(region) } })],
  ["the form's schema", (region) => ({ schema: schemaIn(region) })],
])('%s that is async is asked again when one that looks the same replaces it', async (_name, rulesIn) => {
  const { app, change } = await open(rulesIn('eu'));
  await app.press('enter');
  await app.waitFor('Wrong');
  await change(rulesIn('us'));
  expect(app.text()).not.toContain('Wrong');
});

test('a memoised rule that depends on what it sets is not asked without end', async () => {
  let calls = 0;
  function Counting() {
    const form = useForm({ defaultValues: { name: '' } });
    const [count, setCount] = useState(0);
    const validate = useCallback(async () => {
      await new Promise(setImmediate);
      calls++;
      setCount(count + 1);
      return 'Wrong';
    }, [count]);
    return (
      <Form form={form}>
        <Field form={form} name="name" validate={validate}>
          {(control) => <TextInput {...control} autoFocus />}
        </Field>
      </Form>
    );
  }
  const app = await renderTest(<Counting />);
  await app.press('tab', 'enter');
  await app.waitFor('Wrong');
  await app.settle();
  expect([calls <= 3, app.text().includes('Wrong')]).toEqual([true, true]);
});

test.each([
  ['brings a required field', { kind: 'firm' }, false],
  ['changes what the rule of another field says', { kind: 'minor' }, false],
  ['comes with a state that removes a wrong field', { age: -1, isSaving: true }, false],
  ['is right', { kind: 'adult' }, true],
])('a submit in the handler that sets a value that %s', async (_name, { isSaving: saves, ...values }, passes) => {
  let result;
  function Account() {
    const form = useForm({ defaultValues: { kind: '', firm: '', age: 30 } });
    const [isSaving, setSaving] = useState(false);
    useInput(() => {
      for (const [name, value] of Object.entries(values)) form.setValue(name, value);
      setSaving(saves);
      result = form.submit();
    });
    const field = (name, props) => (
      <Field form={form} name={name} {...props}>
        {() => null}
      </Field>
    );
    const { kind } = form.values;
    return isSaving ? null : (
      <Form form={form}>
        {kind === 'firm' && field('firm', { required: true })}
        {field('age', { validate: (age) => (age < 0 || (kind === 'minor' && age > 17)) && 'Wrong' })}
      </Form>
    );
  }
  await (await renderTest(<Account />)).press('x');
  expect(await result).toBe(passes);
});

describe.each([
  ['an Activity', (isHidden, field) => <Activity mode={isHidden ? 'hidden' : 'visible'}>{field}</Activity>],
  ['display', (isHidden, field) => <Box display={isHidden ? 'none' : 'flex'}>{field}</Box>],
  [
    'a fallback',
    (isHidden, field) => (
      <Suspense>
        {field}
        <Sibling suspends={isHidden} />
      </Suspense>
    ),
  ],
])('text that a NumberInput refuses, hidden by %s,', (_name, wrap) => {
  async function hide() {
    const sent = [];
    let form;
    function Size({ isHidden, isGone }) {
      form = useForm({ defaultValues: { width: 5 }, onSubmit: (values) => sent.push(values) });
      const field = (
        <Field form={form} name="width">
          {(control) => <NumberInput {...control} autoFocus />}
        </Field>
      );
      return <Form form={form}>{wrap(isHidden, !isGone && field)}</Form>;
    }
    const app = await renderTest(<Size />);
    await app.type('px');
    await app.rerender(<Size isHidden />);
    expect(await form.submit()).toBe(false);
    await app.waitFor('✗ width: Not a number');
    return { app, sent, form, change: (props) => app.rerender(<Size {...props} />) };
  }

  test('holds a submit back until it is corrected', async () => {
    const { app, sent, form, change } = await hide();
    await change({});
    form.focus('width');
    await app.press('end', 'backspace', 'backspace');
    expect(app.text()).not.toContain('Not a number');
    await app.press('enter');
    expect(sent).toEqual([{ width: 5 }]);
  });

  test('goes with a reset', async () => {
    const { app, form, change } = await hide();
    form.reset();
    expect(await form.submit()).toBe(true);
    await change({});
    expect(app.text()).not.toMatch(/px|Not a number/);
  });

  test('goes with its field', async () => {
    const { app, change } = await hide();
    await change({ isGone: true });
    expect(app.text()).toBe('');
  });
});

test("a field that gets another name does not hand on the old one's draft", async () => {
  const submitted = [];
  function Wizard({ name }) {
    const form = useForm({ defaultValues: { width: 1, height: 1 }, onSubmit: (values) => void submitted.push(values) });
    return (
      <Form form={form}>
        <Field form={form} name={name} label={name}>
          {(control) => <NumberInput {...control} autoFocus />}
        </Field>
      </Form>
    );
  }
  const app = await renderTest(<Wizard name="width" />);
  await app.type('x');
  expect(app.text()).toContain('1x');
  await app.rerender(<Wizard name="height" />);
  expect(app.text()).not.toContain('1x');
  await app.press('enter');
  expect(submitted).toEqual([{ width: 1, height: 1 }]);
});
