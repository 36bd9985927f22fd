import fc from 'fast-check';
import { Field, Form, TextInput, useForm } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';
import { z } from 'zod';
import { runs } from '../../../../test/support/runs.js';
import { valueAt, withValue } from './field-path.js';

async function start(options, namesOf, fieldProps = {}) {
  const held = { form: undefined, submitted: [] };
  function App() {
    const form = useForm({ onSubmit: (values) => held.submitted.push(values), ...options });
    held.form = form;
    return (
      <Form form={form}>
        {namesOf(form.values).map((name, at) => (
          <Field key={name} form={form} name={name} label={name} labelWidth={18} {...fieldProps[name]}>
            {(control) => (typeof control.value === 'object' ? null : <TextInput {...control} autoFocus={at === 0} />)}
          </Field>
        ))}
      </Form>
    );
  }
  const app = await renderTest(<App />, { columns: 50, rows: 12 });
  const set = async (name, value) => {
    held.form.setValue(name, value);
    await app.settle();
  };
  return Object.assign(held, { app, set });
}
const servers = (...hosts) => ({ servers: hosts.map((host) => Object.freeze({ host })) });
const hosts = (values) => values.servers.map((_, at) => `servers.${at}.host`);

test('a path edits a copy of its value, and is not dirty once that is as it was', async () => {
  const test = await start({ defaultValues: servers('a', 'b') }, hosts);
  await test.app.press('tab', 'x', 'enter');
  expect([test.submitted, test.form.isDirty]).toEqual([[servers('a', 'bx')], true]);
  await test.app.press('backspace');
  expect(test.form.isDirty).toBe(false);
});

test('a key with a dot wins over a path, and a name that leads nowhere is a key', async () => {
  const defaultValues = { 'a.b': '', a: { b: 'deep' }, env: { x: 'kept', 'x.y': '' }, proxy: null };
  const test = await start({ defaultValues }, () => ['a.b', 'env.x.y', 'proxy.urls.0', 'new.key', 'env.x.z']);
  await test.app.press('1', 'tab', '2', 'tab', '3', 'tab', '4', 'tab', '5');
  expect(test.form.values).toEqual({
    'a.b': '1',
    a: { b: 'deep' },
    env: { x: 'kept', 'x.y': '2', 'x.z': '5' },
    proxy: { urls: ['3'] },
    'new.key': '4',
  });
});

const schema = z.object({ servers: z.array(z.object({ host: z.string().min(1, 'No host') })) });

test("a schema's complaint goes to the nearest field on its path, which takes the focus", async () => {
  const test = await start({ defaultValues: servers('a', ''), schema }, hosts);
  await test.app.press('enter');
  expect([test.form.errors, test.form.error]).toEqual([{ 'servers.1.host': 'No host' }, undefined]);
  await test.app.press('b', 'enter');
  expect(test.submitted).toEqual([servers('a', 'b')]);
});

test.each([
  [['servers.0.host', 'servers'], undefined],
  [['servers.0.host'], 'servers.1.host: No host'],
])('with the fields %j, it goes to the key at the top', async (names, error) => {
  const test = await start({ defaultValues: servers('a', ''), schema }, () => names);
  await test.app.press('enter');
  expect([test.form.errors, test.form.error]).toEqual([{ servers: 'No host' }, error]);
});

test('a change checks the fields around it and within it', async () => {
  const validate = (all) => (all[0].host === all[1].host ? 'Twice' : undefined);
  const rules = { servers: { validate }, 'servers.1.host': { required: true } };
  const test = await start({ defaultValues: servers('a', 'a') }, (values) => [...hosts(values), 'servers'], rules);
  await test.app.press('enter');
  expect(test.form.errors).toEqual({ servers: 'Twice' });
  await test.set('servers.0.host', 'b');
  expect(test.form.errors).toEqual({});
  await test.set('servers', servers('b', '').servers);
  expect(test.form.errors).toEqual({ 'servers.1.host': 'Required' });
});

test('an error moves with its item, and a removed item is not checked', async () => {
  const asked = [];
  const rules = { 'servers.2.host': { validate: (host) => void asked.push(host) } };
  const test = await start({ defaultValues: servers('a', 'b', 'c') }, hosts, rules);
  test.form.setError('servers.0.host', 'Gone');
  test.form.setError('servers.2.host', 'Down');
  await test.set('servers', test.form.values.servers.slice(1));
  expect([test.form.errors, test.form.error, asked]).toEqual([{ 'servers.1.host': 'Down' }, undefined, []]);
});

test('what is written under any name is read back, and nothing is changed in place', () => {
  const key = fc.constantFrom('a', 'b', 'a.b', '0', '1', '__proto__', 'constructor', 'length');
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('text', null),
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(key, tie('value'), { maxKeys: 3 }),
    ),
  }));
  const name = fc.array(key, { minLength: 1, maxLength: 4 }).map((steps) => steps.join('.'));
  fc.assert(
    fc.property(fc.dictionary(key, value), name, (values, name) => {
      fc.pre(!name.includes('.length'));
      const before = JSON.stringify(values);
      expect(valueAt(withValue(values, name, 7, values), name)).toBe(7);
      expect([JSON.stringify(values), Object.keys(Object.prototype)]).toEqual([before, []]);
    }),
    runs(300),
  );
});
