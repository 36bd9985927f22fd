import fc from 'fast-check';
import type { ReactNode } from 'react';
import { Button, Field, Form, NumberInput, type NumberInputProps, useForm } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';
import { runs } from '../../../../test/support/runs.js';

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

test('half of a number may stand', async () => {
  const { app, heard, shown } = await open();
  await app.type('-1.');
  expect(shown()).toBe('-1.');
  await app.type('50');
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
  await app.type('255');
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

async function inForm(props: NumberInputProps = {}, start = 7) {
  const submitted: number[] = [];
  function Amount(): ReactNode {
    const form = useForm({ defaultValues: { n: start }, onSubmit: ({ n }) => submitted.push(n) });
    return (
      <Form form={form}>
        <Field form={form} name="n">
          {(control) => <NumberInput {...control} autoFocus width={50} {...props} />}
        </Field>
        <Button onPress={form.submit}>Save</Button>
        <Button onPress={() => form.reset()}>Reset</Button>
      </Form>
    );
  }
  const app = await renderTest(<Amount />, { columns: 60, rows: 5 });
  return { app, submitted, shown: () => app.lines()[0].slice(2).replace(/− \+$/, '').trim() };
}

test.each<[string, number | string]>([
  ['2,5', 2.5],
  ['0,125', 0.125],
  ['1,234.5', 1234.5],
  ['1.234,5', 1234.5],
  ['1,234,567', 1234567],
  ['12,34,567', 1234567],
  ["1'000", 1000],
  ['−１２．５', -12.5],
  ['+1e3', 1000],
  ['1,234', '1234 or 1.234?'],
  ['1 2', 'Not a number'],
  ['1-2', 'Not a number'],
  ['1.2.3', 'Not a number'],
  ['10²', 'Not a number'],
  ['0x10', 'Not a number'],
  ['1e', 'Not a number'],
  ['1e999', 'Too large'],
  ['9007199254740993', 'Too many digits'],
])('%s, typed or pasted, gives %s', async (text, expected) => {
  const { app, submitted, shown } = await inForm();
  for (const enter of [app.type, app.paste]) {
    await app.press('ctrl+u');
    await enter(text);
    await app.press('enter');
  }
  if (typeof expected === 'number') expect(submitted).toEqual([expected, expected]);
  else expect([submitted, shown().split(/ +✗ /)]).toEqual([[], [text, expected]]);
});

test('whatever is typed and edited, a form submits the number that shows, or nothing', async () => {
  const keys = fc.array(fc.constantFrom(...'0125.,-ex', 'space', 'left', 'backspace', 'up', 'ctrl+u'), {
    maxLength: 8,
  });
  const limits = fc.constantFrom({}, { max: 100 }, { min: 0.25, precision: 1 }, { precision: 0 });
  const ways = fc.constantFrom(['enter'], ['ctrl+s'], ['tab', 'enter']);
  const property = fc.asyncProperty(limits, keys, ways, async (props, pressed, way) => {
    const { app, submitted, shown } = await inForm(props, 7.125);
    await app.press(...pressed);
    const before = shown();
    await app.press(...way);
    if (shown().includes('…')) expect(Math.abs(Math.log10(Math.abs(submitted[0])))).toBeGreaterThan(30);
    else if (submitted.length > 0) expect(submitted).toEqual([Number(shown())]);
    else expect(shown().includes('✗') || !/\d/.test(before)).toBe(true);
    await app.unmount();
  });
  await fc.assert(property, runs(30));
});

test('a reset takes refused text away', async () => {
  const { app, shown } = await inForm();
  await app.type('x\t\t\n');
  expect(shown()).toBe('7');
});

test('a number that is cut has a mark at that end', async () => {
  const { app } = await open({ defaultValue: 123456789012, width: 10, autoFocus: false });
  expect(app.text()).toBe('12345… − +');
  await app.press('tab');
  expect(app.text()).toBe('…9012  − +');
});

test('a step leaves refused text alone, and does not start from a number that no longer shows', async () => {
  const { app, heard } = await open();
  await app.type('1,234');
  const typed = [...heard];
  await app.press('up');
  expect([app.text(), heard]).toEqual([expect.stringMatching(/^1,234 +✗ 1234 or 1\.234\?$/), typed]);
});

test.each([
  ['1.005', 2, [1.01]],
  ['-2.675', 2, [-2.68]],
  ['1.0049', 2, [1]],
  ['2.5', 0, [3]],
  ['12.500', 0, []],
])('%s with a precision of %i submits %j', async (text, precision, expected) => {
  const submitted: number[] = [];
  const { app, shown } = await open({ precision, onSubmit: (value) => submitted.push(value) });
  await app.paste(text);
  await app.press('enter');
  expect([submitted, shown()]).toEqual([expected, expected[0]?.toFixed(precision) ?? text]);
});
