import { Activity, Suspense, use } from 'react';
import { LogBuffer, LogView, TextInput } from 'tessera-tui/components';
import { createEditorBuffer, Editor } from 'tessera-tui/documents';
import { renderTest } from 'tessera-tui/testing';

const NEVER = new Promise(() => {});
const Sibling = ({ suspends }) => (suspends ? use(NEVER) : null);

describe.each([
  ['an Activity', (isHidden, widget) => <Activity mode={isHidden ? 'hidden' : 'visible'}>{widget}</Activity>],
  [
    'a fallback',
    (isHidden, widget) => (
      <Suspense>
        {widget}
        <Sibling suspends={isHidden} />
      </Suspense>
    ),
  ],
])('hidden by %s', (_name, wrap) => {
  async function show(widget) {
    const app = await renderTest(wrap(false, widget), { columns: 40, rows: 6 });
    async function whileHidden(work) {
      await app.rerender(wrap(true, widget));
      work();
      await app.rerender(wrap(false, widget));
    }
    return { app, whileHidden };
  }

  test('an editor colours the edits that were made meanwhile', async () => {
    const buffer = createEditorBuffer('let a = 12');
    const { app, whileHidden } = await show(<Editor buffer={buffer} language="js" height={4} />);
    const colorOf = (text) => app.cell(app.find(text).x, app.find(text).y).color;
    await app.waitFor(() => colorOf('let') !== colorOf('12'), 20_000);
    await whileHidden(() => buffer.insert('// '));
    await app.waitFor(() => colorOf('//') === colorOf('12'));
    expect(colorOf('let')).toBe(colorOf('12'));
  }, 30_000);

  test('a text field reports what its controls insert', async () => {
    const heard = [];
    const ref = { current: null };
    const { whileHidden } = await show(<TextInput controlsRef={ref} onChange={(text) => heard.push(text)} />);
    const controls = ref.current;
    await whileHidden(() => controls.insert('late'));
    expect(heard).toEqual(['late']);
  });

  test('a log that is paused counts the lines that came meanwhile', async () => {
    const buffer = new LogBuffer();
    const { app, whileHidden } = await show(<LogView buffer={buffer} paused height={4} />);
    await whileHidden(() => {
      for (const line of 'abc') buffer.push(line);
    });
    expect(app.text()).toMatch(/\b3\b/);
  });
});
