import type { ReactNode } from 'react';
import { Field, Form, NumberInput, type NumberInputProps, useForm } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

async function open(props: NumberInputProps = {}) {
  const heard: number[] = [];
  const app = await renderTest(<NumberInput autoFocus onChange={(value) => heard.push(value)} {...props} />);
  return { app, heard, shown: () => app.lines()[0].slice(0, 12).trim() };
}

test('the keys step without rounding errors, and stop at the limits', async () => {
  const { app, heard } = await open({ defaultValue: 0.1, step: 0.1, min: 0, max: 1, suffix: 's' });
  await app.press('up', 'up', 'pageup', 'up', 'down', 'pagedown');
  expect([heard, app.text()]).toEqual([[0.2, 0.3, 1, 0.9, 0], '0          s − +']);
});

test('only a number can be typed, and half of one may stand', async () => {
  const { app, heard, shown } = await open();
  await app.type('-x1.');
  expect(shown()).toBe('-1.');
  await app.type('.-50');
  expect([shown(), heard]).toEqual(['-1.50', [-1, -1.5]]);
  await app.press('enter');
  expect(shown()).toBe('-1.5');
});

test('a number outside the limits is not reported until it has been brought in', async () => {
  const submitted: number[] = [];
  const { app, heard, shown } = await open({
    min: 10,
    max: 50,
    precision: 0,
    onSubmit: (value) => submitted.push(value),
  });
  await app.type('-2.55');
  expect([shown(), heard]).toEqual(['255', [25]]);
  await app.press('enter');
  expect([shown(), heard, submitted]).toEqual(['50', [25, 50], [50]]);
});

test('left empty it gets its number back, unless it may be cleared', async () => {
  const kept = await open({ defaultValue: 3, precision: 2 });
  await kept.app.press('ctrl+u', 'enter');
  expect(kept.shown()).toBe('3.00');
  let clears = 0;
  const cleared = await open({ defaultValue: 3, placeholder: 'any', onClear: () => clears++ });
  await cleared.app.press('ctrl+u', 'enter');
  expect([cleared.shown(), clears]).toEqual(['any', 1]);
});

test('the buttons step, and the wheel does once it has the focus', async () => {
  const { app, heard } = await open({ defaultValue: 5, autoFocus: false });
  await app.wheel('5', 1);
  await app.click('+');
  await app.wheel('6', -1);
  await app.click('−');
  expect(heard).toEqual([6, 7, 6]);
});

test.each([{ value: 5 }, { defaultValue: 5, readOnly: true }, { defaultValue: 5, disabled: true }])(
  '%j keeps its number',
  async (props) => {
    const { app, shown } = await open(props);
    await app.click('+');
    await app.press('up', '1');
    expect(shown()).toBe('5');
  },
);

test('NaN is no number, and a tiny one has no exponent', async () => {
  expect([(await open({ value: Number.NaN })).shown(), (await open({ value: 1e-7 })).shown()]).toEqual([
    '',
    '0.0000001',
  ]);
});

test('a form gets the number that Enter or Tab has settled', async () => {
  const ages: number[] = [];
  function Ages(): ReactNode {
    const form = useForm({ defaultValues: { age: 9 }, onSubmit: ({ age }) => ages.push(age) });
    return (
      <Form form={form}>
        <Field form={form} name="age">
          {(control) => <NumberInput {...control} max={120} autoFocus />}
        </Field>
        <NumberInput />
      </Form>
    );
  }
  const app = await renderTest(<Ages />);
  await app.type('99\n');
  await app.press('ctrl+u');
  await app.type('777\t\n');
  expect(ages).toEqual([120, 120]);
});
