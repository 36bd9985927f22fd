import { jest } from '@jest/globals';
import { DatePicker, Field, Form, TextInput, useForm } from 'tessera-tui/components';
import { renderTest } from 'tessera-tui/testing';

async function show(props = {}, options = {}) {
  const [onChange, onSubmit] = [jest.fn(), jest.fn()];
  const element = (more = {}) => (
    <DatePicker autoFocus locale="en-GB" today="2026-03-10" {...{ onChange, onSubmit }} {...props} {...more} />
  );
  const app = await renderTest(element(), { columns: 44, rows: 13, alternateScreen: true, mouse: true, ...options });
  const values = (spy) => spy.mock.calls.map(([value]) => value);
  return { app, element, changes: () => values(onChange), submits: () => values(onSubmit) };
}

test('the arrows move a cursor, and Enter chooses', async () => {
  const { app, changes, submits } = await show({ defaultValue: '2026-03-19' });
  await app.press('down', 'down', 'right');
  expect(app.lines().slice(0, 10)).toEqual([
    '  19/03/2026',
    '',
    ' ◂       March 2026       ▸',
    'Mon Tue Wed Thu Fri Sat Sun',
    '                          1',
    '  2   3   4   5   6   7   8',
    '  9  10  11  12  13  14  15',
    ' 16  17  18 [19] 20  21  22',
    ' 23  24  25  26 ›27  28  29',
    ' 30  31',
  ]);
  expect(changes()).toEqual([]);
  await app.press('end', ']', '[', '[', '{', '}', 'enter');
  expect([changes(), submits(), app.lines()[0]]).toEqual([['2026-02-28'], ['2026-02-28'], '  28/02/2026']);
});

test.each([
  ['en-US', 'mm/dd/yyyy', 'March 2026', 'Sun Mon Tue Wed Thu Fri Sat'],
  ['de', 'dd.mm.yyyy', 'März 2026', ' Mo  Di  Mi  Do  Fr  Sa  So'],
  ['ja', 'yyyy/mm/dd', '2026年3月', ' 日  月  火  水  木  金  土'],
  ['zh', 'yyyy/mm/dd', '2026年3月', ' 一  二  三  四  五  六  日'],
  ['en-US-u-ca-buddhist-fw-sat', 'mm/dd/yyyy', 'March 2026', 'Sat Sun Mon Tue Wed Thu Fri'],
])('the week and the names of %s', async (locale, pattern, title, week) => {
  const { app } = await show({ locale });
  expect(app.lines().slice(0, 4)).toEqual([`▌ ${pattern}`, '', expect.stringContaining(title), week]);
});

test('no day is reported on the way to another, and the calendar follows the text', async () => {
  const { app, changes, submits } = await show();
  await app.type('2027-02-31');
  await app.press('enter');
  expect([app.lines()[1], changes(), submits()]).toEqual([expect.stringContaining('No such day'), [], []]);
  await app.press('backspace', 'enter');
  expect([app.lines()[0], changes(), submits()]).toEqual(['▌ 03/02/2027', ['2027-02-03'], ['2027-02-03']]);
  expect(app.text()).toMatch(/February 2027.*\[ 3]/s);
  await app.press('end', 'ctrl+u');
  expect(changes().at(-1)).toBe(null);
  await app.press('down');
  await app.type('1 may 2026');
  expect(changes().at(-1)).toBe('2026-05-01');
});

test('the limits hold for text, keys and clicks, and for a value that the app gives', async () => {
  const isDayDisabled = (day) => day === '2026-03-12';
  const { app, element, changes, submits } = await show({ min: '2026-03-05', max: '2026-04-02', isDayDisabled });
  await app.type('4/3/2026');
  expect(app.text()).toContain('Not before 05/03/2026');
  await app.click('12');
  await app.click(' 2 ');
  await app.press('right', 'right', 'enter');
  expect(changes()).toEqual([]);
  await app.click('▸');
  await app.press('}', 'space');
  expect([changes(), submits()]).toEqual([['2026-04-02'], []]);
  await app.rerender(element({ value: '2026-05-01' }));
  expect(app.text()).toContain('Not after 02/04/2026');
  await app.rerender(element({ value: '2026-03-20T23:00:00Z' }));
  expect(app.text()).toMatch(/2026-03-20T23:00:00Z\n.*Not a day/);
});

test('a range is picked from either end, or typed', async () => {
  const { app, changes } = await show({ range: true });
  await app.click('19');
  await app.press('left', 'left');
  expect([app.lines()[7], changes()]).toEqual([' 16 ›17··18··19] 20  21  22', []]);
  await app.press('escape');
  expect(app.text()).not.toContain(']');
  await app.press('space', '[', 'enter');
  expect(changes()).toEqual([{ start: '2026-02-17', end: '2026-03-17' }]);
  await app.type('2/5/2026 - 1/5/2026');
  expect(app.text()).toContain('Ends before it starts');
  await app.press('backspace', '7');
  expect(changes().slice(1)).toEqual([{ start: '2026-05-02', end: '2027-05-01' }]);
});

test('as the field of a form, with a calendar that pops up', async () => {
  const onSubmit = jest.fn();
  function Booking() {
    const form = useForm({ defaultValues: { day: null, note: '' }, onSubmit: (values) => onSubmit(values) });
    return (
      <Form form={form}>
        <Field form={form} name="day" required>
          {(control) => <DatePicker autoFocus calendar="popup" locale="sv" today="2026-03-10" {...control} />}
        </Field>
        <Field form={form} name="note">
          {(control) => <TextInput {...control} />}
        </Field>
      </Form>
    );
  }
  const app = await renderTest(<Booking />, { columns: 44, rows: 14, alternateScreen: true, mouse: true });
  await app.press('down');
  expect(app.text()).toContain('›10');
  await app.press('escape');
  expect(app.text()).not.toMatch(/Required|mars/);
  await app.press('enter');
  await app.waitFor('Required');
  await app.click('▾');
  await app.press('right', 'enter');
  expect([app.lines()[0], onSubmit.mock.calls]).toEqual(['▌ 2026-03-11 ▾', []]);
  await app.press('end', 'x', 'tab', 'enter');
  expect([app.lines()[0], onSubmit.mock.calls]).toEqual([expect.stringMatching(/^▌ 2026-03-11x.*Use yyyy-mm-dd/), []]);
  await app.press('end', 'backspace', 'backspace', 'ctrl+s');
  await app.waitFor(() => onSubmit.mock.calls.length > 0);
  expect(onSubmit.mock.calls).toEqual([[{ day: '2026-03-01', note: '' }]]);
});

test('a screen reader hears the day under the cursor', async () => {
  const { app } = await show({}, { isScreenReaderEnabled: true, alternateScreen: false, mouse: false, columns: 80 });
  await app.press('down', 'right');
  expect(app.text()).toMatch(/Wednesday,? 11 March 2026/);
});

test.each([
  [{ min: new Date(0) }, /min must be a day .* a Date/],
  [{ max: '2026-02-30' }, /max must be a day .*'2026-02-30'/],
  [{ min: '2026-02-02', max: '2026-02-01' }, /is after its max/],
  [{ locale: 'en_US.UTF-8' }, /language tag .*'en_US.UTF-8'/],
  [{ firstDayOfWeek: 8 }, /firstDayOfWeek/],
])('%j is refused', (props, message) =>
  expect(show(props).then(({ app }) => app.waitUntilExit())).rejects.toThrow(message),
);

test.each([
  [21, {}],
  [27, {}],
  [29, { borderStyle: 'round' }],
  [25, { calendar: 'popup' }],
])('in %i columns with %j, every day of the week shows', async (columns, props) => {
  const { app } = await show({ defaultValue: '2026-03-19', ...props }, { columns });
  await app.press('down');
  expect(app.text()).toContain(' 16 17 18›19 20 21 22');
  await app.press('left');
  expect(app.text()).toContain(' 16 17›18*19 20 21 22');
});
